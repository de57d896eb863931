package org.snarkforge.run;

import java.time.Duration;

/** Sets up the threads of a search. */
final class SearchThreads {
  /**
   * When the JIT compiler has done most of its work, counted from the first search of the process.
   * Until then it makes better use of a core than one more thread of slow code would.
   */
  private static final long COMPILED_AT = System.nanoTime() + Duration.ofMillis(800).toNanos();

  private SearchThreads() {}

  static <R> OrderedPool<UnitStream.Batch, R> start(
      int threads, UnitStream units, OrderedPool.WorkerFactory<UnitStream.Batch, R> workers) {
    // This window keeps the threads busy although a few units take most of the time.
    int window = Math.max(2048, 32 * threads);
    boolean hasSpareCore = threads < Runtime.getRuntime().availableProcessors();
    long delay = hasSpareCore ? 0 : Math.max(0, COMPILED_AT - System.nanoTime());
    return OrderedPool.start(threads, window, units, workers, Duration.ofNanos(delay));
  }
}
