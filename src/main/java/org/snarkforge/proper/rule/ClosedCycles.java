package org.snarkforge.proper.rule;

import org.snarkforge.proper.partial.Bits;

/** What the rules need to know of the closed cycles that a tracer has found. */
public abstract class ClosedCycles {
  /** The closed odd cycles, each as its set of vertices. */
  public final long[] oddCycles = new long[Long.SIZE / 2];

  int oddCycleCount;

  /** The sum of the {@link TypeRank} weights of the closed cycles. */
  public long closedRank;

  private final TypeRank rank;

  ClosedCycles(TypeRank rank) {
    this.rank = rank;
  }

  final void clear() {
    oddCycleCount = 0;
    closedRank = 0;
  }

  final void close(long cycle) {
    closedRank += rank.weight(Bits.size(cycle));
    oddCycles[oddCycleCount] = cycle;
    oddCycleCount += Bits.size(cycle) & 1;
  }
}
