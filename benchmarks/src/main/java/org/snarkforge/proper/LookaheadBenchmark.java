package org.snarkforge.proper;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.snarkforge.proper.vector.Width;

/**
 * Settles a node with 20 open vertices, at each width of the vectors. A width that the processor
 * lacks is emulated, and very slow.
 */
public class LookaheadBenchmark extends SearchDefaults {
  @Param({"SCALAR", "BITS_256", "BITS_512"})
  public Width width = Width.SCALAR;

  /** A girth of 5 is settled on a bitmap, and one of 7 by pairs. */
  @Param({"5", "7"})
  public int girth;

  private List<Runnable> nodes = List.of();
  private long survivors;

  @Setup
  public void sample() {
    nodes =
        Samples.of(new SnarkClass(38, girth, 4, false), 20).stream()
            .map(sample -> sample.settle(width, newest -> survivors++))
            .toList();
  }

  /** Finds the survivors of a node on 38 vertices, without testing them. */
  @Benchmark
  public long settle() {
    nodes.forEach(Runnable::run);
    return survivors;
  }
}
