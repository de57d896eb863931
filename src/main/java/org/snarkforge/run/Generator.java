package org.snarkforge.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.snarkforge.factor.Code;
import org.snarkforge.factor.Part;
import org.snarkforge.proper.SnarkSearch;
import org.snarkforge.proper.WorkUnit;
import org.snarkforge.run.ListPlan.TypePlan;

/**
 * The search on several threads, without a folder. The thread that has the oldest unit passes its
 * snarks on as it finds them. The others keep theirs until it is their turn.
 */
public final class Generator {
  private final UnitStream units;
  private final Consumer<Code> sink;

  /** The number of the batch whose snarks go to the sink now. */
  private volatile long turn;

  private record Searched(WorkUnit last, CodeSpool held) {}

  private Generator(UnitStream units, Consumer<Code> sink) {
    this.units = units;
    this.sink = sink;
  }

  /**
   * Finds the snarks of a selection, best type first and then by code.
   *
   * @param sink called by one thread at a time, but not always by the same; it may throw to end the
   *     search
   * @throws IllegalArgumentException with a message for the user, if no graph can fit the selection
   */
  public static void generate(
      int order,
      Selection selection,
      Part part,
      int threads,
      Consumer<Code> sink,
      Monitor monitor) {
    List<TypePlan> types = UnitStream.types(order, selection);
    List<String> names = types.stream().map(TypePlan::type).toList();
    new Generator(new UnitStream(order, selection, types, part, null), sink)
        .run(threads, names, monitor);
  }

  private void run(int threads, List<String> types, Monitor monitor) {
    try (var pool = SearchThreads.start(threads, units, this::worker)) {
      for (long done = 1; pool.hasNext(); done++) {
        Searched searched = pool.next();
        try (CodeSpool held = searched.held()) {
          held.read().forEachRemaining(sink);
        }
        monitor.progress(Double.NaN, () -> describe(searched.last().type().toString(), types));
        turn = done;
      }
    }
  }

  private static String describe(String type, List<String> types) {
    return "type " + type + " (" + (types.indexOf(type) + 1) + " of " + types.size() + ")";
  }

  private Function<UnitStream.Batch, Searched> worker(BooleanSupplier closed) {
    SnarkSearch search = new SnarkSearch(units.snarks());
    return batch -> {
      long start = System.nanoTime();
      Outlet outlet = new Outlet(batch.number());
      for (WorkUnit unit : batch.units()) {
        search.search(unit, outlet, closed);
      }
      units.searched(batch, System.nanoTime() - start);
      return new Searched(batch.last(), outlet.held);
    };
  }

  /** Takes the snarks of one batch. */
  private final class Outlet implements Consumer<Code> {
    private final long batch;
    private CodeSpool held = new CodeSpool(units.snarks().order());

    Outlet(long batch) {
      this.batch = batch;
    }

    @Override
    public void accept(Code code) {
      if (turn != batch) {
        held.add(code);
        return;
      }
      if (held.size() > 0) {
        try (CodeSpool earlier = held) {
          held = new CodeSpool(units.snarks().order());
          earlier.read().forEachRemaining(sink);
        }
      }
      sink.accept(code);
    }
  }
}
