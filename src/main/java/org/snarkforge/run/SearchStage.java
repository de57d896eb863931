package org.snarkforge.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.snarkforge.factor.Code;
import org.snarkforge.graph.CubicGraph;
import org.snarkforge.graph.CyclicCuts;
import org.snarkforge.graph.Girth;
import org.snarkforge.io.Graph6;
import org.snarkforge.proper.SnarkSearch;
import org.snarkforge.proper.WorkUnit;

/** The 2-factor search as a stage. */
record SearchStage(UnitStream units, int threads, BooleanSupplier stop) implements Stage {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final byte[] NEWLINE = {'\n'};

  /** The snarks of a batch. */
  private static final class Found {
    private final UnitStream.Batch batch;
    private final CodeSpool codes;
    private Counts counts = Counts.NONE;
    private long cpuNanos;

    Found(UnitStream.Batch batch, int order) {
      this.batch = batch;
      this.codes = new CodeSpool(order);
    }

    void add(Code code) {
      codes.add(code);
      CubicGraph graph = code.graph();
      counts =
          counts.plus(Counts.ofOne(Girth.of(graph), CyclicCuts.isCyclicallyConnected(graph, 5)));
    }
  }

  @Override
  public boolean compute(PartWriter writer, Steps steps) throws IOException {
    try (var pool = SearchThreads.start(threads, units, this::worker)) {
      while (pool.hasNext()) {
        Optional<Found> found = pool.next();
        if (found.isEmpty()) {
          return false;
        }
        steps.add(write(found.get(), writer));
      }
    }
    return true;
  }

  private static Step write(Found found, PartWriter writer) throws IOException {
    long lineSum = 0;
    try (CodeSpool codes = found.codes) {
      for (Iterator<Code> each = codes.read(); each.hasNext(); ) {
        byte[] line = Graph6.encode(each.next().graph());
        lineSum += Shards.lineSum(line);
        writer.write(line);
        writer.write(NEWLINE);
      }
    }
    WorkUnit last = found.batch.last();
    return new Step(
        found.batch.units().size(),
        new Checkpoint.Unit(last.type().toString(), last.prefix().toString()),
        found.counts,
        lineSum,
        found.cpuNanos / 1000);
  }

  /** A batch that was stopped gives nothing. */
  private Function<UnitStream.Batch, Optional<Found>> worker(BooleanSupplier closed) {
    SnarkSearch search = new SnarkSearch(units.snarks());
    BooleanSupplier stopped = () -> closed.getAsBoolean() || stop.getAsBoolean();
    return batch -> {
      long start = THREADS.getCurrentThreadCpuTime();
      Found found = new Found(batch, units.snarks().order());
      for (WorkUnit unit : batch.units()) {
        if (stopped.getAsBoolean() || !search.search(unit, found::add, stopped)) {
          found.codes.close();
          return Optional.empty();
        }
      }
      found.cpuNanos = THREADS.getCurrentThreadCpuTime() - start;
      units.searched(batch, found.cpuNanos);
      return Optional.of(found);
    };
  }
}
