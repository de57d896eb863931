package org.snarkforge.proper;

/**
 * Settles a node with few open vertices at once, without a {@link Node} for each of its
 * descendants. It completes the graph by each pairing that it cannot rule out, for a {@link
 * LeafCheck}, and leaves the graph as it was.
 */
interface Lookahead {
  /**
   * Searches all below the node, or returns false and does nothing if that is better split first.
   *
   * @param first the vertex that the {@link VertexOrder} has just chosen, which has a partner
   * @param movable the vertices of the cycles that some symmetry of the node moves
   */
  boolean settle(int first, long movable);

  /** The steps taken so far, for a {@link Signature}. */
  long steps();
}
