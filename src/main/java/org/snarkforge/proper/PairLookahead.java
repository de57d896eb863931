package org.snarkforge.proper;

import java.util.function.LongConsumer;
import org.snarkforge.proper.pairs.PairSearch;
import org.snarkforge.proper.partial.Bits;
import org.snarkforge.proper.vector.Width;

/** Hands a node with enough path systems to a {@link PairSearch}. */
final class PairLookahead implements Lookahead {
  /** By open vertices halved: the systems below which a node is better split further. */
  private static final int[] FEWEST_SYSTEMS = {0, 0, 0, 0, 0, 1, 3, 4, 6, 8, 9, 18, 40};

  /** A flip that leaves more than four odd paths seldom comes to forbid a pair. */
  private static final int MOST_ODD_ENDS = 8;

  private final Node node;
  private final PairSearch search;
  private final LongConsumer leaf;

  PairLookahead(Node node, int girth, Width width, LongConsumer leaf) {
    this.node = node;
    this.leaf = leaf;
    search = new PairSearch(node.graph, node.allowed, girth, width);
  }

  @Override
  public boolean settle(int first) {
    int open = Bits.size(node.graph.open);
    if (open > PairSearch.MAX_OPEN || node.systems.size() < FEWEST_SYSTEMS[open / 2]) {
      return false;
    }
    search.start();
    node.systems.addTo(search, MOST_ODD_ENDS);
    return search.settle(first, leaf);
  }

  /** The chords that were placed. */
  @Override
  public long steps() {
    return search.nodes();
  }
}
