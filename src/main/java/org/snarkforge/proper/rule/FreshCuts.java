package org.snarkforge.proper.rule;

import org.snarkforge.proper.bitmap.CutBitmap;
import org.snarkforge.proper.partial.PartialGraph;

/**
 * Adds the cuts of the path systems that a new chord brings straight to a bitmap, which holds those
 * of the older systems already. The argument is that of {@link PathSystems}.
 */
public final class FreshCuts implements Matchings.Visitor {
  private final Matchings matchings;
  private final PathTracer tracer;
  private final OddSets oddSets;
  private final CutBitmap bitmap;
  private int added;

  public FreshCuts(PartialGraph graph, TypeRank rank, OddSets oddSets, CutBitmap bitmap) {
    this.oddSets = oddSets;
    this.bitmap = bitmap;
    matchings = new Matchings(graph, this);
    tracer = new PathTracer(graph, rank);
  }

  /** Adds the cuts of the matchings with the chord v-w. Returns false if the node is dead. */
  public boolean addThrough(int v, int w) {
    added = 0;
    return matchings.through(v, w);
  }

  /** The number of odd sets that the last call added. */
  public int added() {
    return added;
  }

  @Override
  public boolean visit(long chordEnds, long wraps) {
    tracer.trace(chordEnds, wraps);
    if (oddSets.longPaths.isBeatenBy(tracer)) {
      return false;
    }
    if (!oddSets.complete(tracer)) {
      return true;
    }
    for (int i = oddSets.listFor(tracer.paths, 0, tracer.oddEnds, Long.SIZE) - 1; i >= 0; i--) {
      added++;
      bitmap.addSystem(tracer.paths, 0, oddSets.get(i));
    }
    return !bitmap.isDead();
  }
}
