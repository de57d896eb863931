package org.snarkforge.proper.partial;

/** Receives path systems. */
public interface SystemSink {
  /**
   * Takes a system: a completion is useless if each of its cycles holds an even number of the paths
   * that count as odd.
   *
   * @param paths from {@code at} on, the vertices of each path
   * @param odd the ends of the paths that count as odd
   */
  void addSystem(long[] paths, int at, long odd);
}
