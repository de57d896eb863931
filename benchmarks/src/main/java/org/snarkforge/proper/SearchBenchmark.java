package org.snarkforge.proper;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.snarkforge.factor.Code;
import org.snarkforge.proper.Samples.Sample;
import org.snarkforge.proper.partial.PartialGraph;
import org.snarkforge.proper.rule.Matchings;
import org.snarkforge.proper.rule.PathTracer;
import org.snarkforge.proper.vector.Width;

/** The inner loops of the search, for one node with 18 open vertices or for one of its leaves. */
public class SearchBenchmark extends SearchDefaults {
  @Param({"30", "34", "38"})
  public int order;

  private final List<Runnable> matchings = new ArrayList<>();
  private final List<Runnable> leaves = new ArrayList<>();
  private long results;

  @Setup
  public void sample() {
    List<Code> survivors = new ArrayList<>();
    for (Sample sample : Samples.of(SnarkClass.proper(order), 18)) {
      PartialGraph graph = sample.node().graph;
      PathTracer tracer = new PathTracer(graph, sample.node().rank);
      Matchings lister =
          new Matchings(
              graph,
              (chordEnds, wraps) -> {
                tracer.trace(chordEnds, wraps);
                results += tracer.oddEnds;
                return true;
              });
      matchings.add(() -> lister.through(sample.v(), sample.w()));
      if (survivors.size() < Samples.COUNT) {
        sample.settle(Width.SCALAR, newest -> survivors.add(graph.code())).run();
      }
    }
    for (int i = 0; i < Samples.COUNT; i++) {
      leaves.add(leaf(survivors.get(i % survivors.size())));
    }
  }

  private Runnable leaf(Code code) {
    SnarkClass snarks = SnarkClass.proper(order);
    Node node = new Node(snarks, code.type());
    for (int v = 0; v < order; v++) {
      if (code.partners().partner(v) > v) {
        node.graph.addChord(v, code.partners().partner(v));
      }
    }
    LeafCheck check = new LeafCheck(snarks, node, snark -> results++);
    return () -> check.acceptIfCanonical(0);
  }

  private long run(List<Runnable> jobs) {
    jobs.forEach(Runnable::run);
    return results;
  }

  /** Lists the perfect matchings through the last chord, and traces what each leaves. */
  @Benchmark
  public long matchings() {
    return run(matchings);
  }

  /** Tests a survivor against all its 2-factors, until one is even, better or labels smaller. */
  @Benchmark
  public long canonicity() {
    return run(leaves);
  }
}
