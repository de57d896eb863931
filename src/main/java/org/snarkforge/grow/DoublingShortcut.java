package org.snarkforge.grow;

import static org.snarkforge.grow.Words.first;

import org.jspecify.annotations.Nullable;
import org.snarkforge.graph.CubicGraph;

/**
 * Shows for most parents that were made by a doubling that they have no child. It reads that off
 * the 2-factors of the <em>source</em>, the snark that was doubled, which serve all its doublings.
 *
 * <p>The path x-u-v-y of the source has become x-s-u-v-t-y, with the new edge st. Each proper pair
 * is an edge e of the square and an edge f of the source. If f is a partner of all five edges at
 * uv, no edge of the square is a link of the child, and one of them mostly outranks the new edge.
 * Otherwise a 2-factor of the source mostly shows that e and f are no partners.
 */
final class DoublingShortcut {
  private final WordGraph graph;
  private final ShortCycles cycles;
  private final FourCutSides cuts;
  private final Colourer colourer;
  private final CanonicalEdge rule;

  private final WordGraph source = new WordGraph();
  private final OddCycles factors = new OddCycles();
  private final FourCutSides cutsOfSource = new FourCutSides(source);
  private final long[] others = new long[8];
  private @Nullable CubicGraph loaded;

  /** For each edge of the square, edges of the source that are not its partners. */
  private final long[] apart = new long[Long.SIZE];

  private long square;

  /** The edges of the source without which the parent less its square stays uncolourable. */
  private long spare;

  // Edges that lie in no cyclic 4-cut of the parent: of its square, and of the source.
  private long uncutSides;
  private long uncutInSource;

  private boolean knowsCuts;

  DoublingShortcut(
      WordGraph graph,
      ShortCycles cycles,
      FourCutSides cuts,
      Colourer colourer,
      CanonicalEdge rule) {
    this.graph = graph;
    this.cycles = cycles;
    this.cuts = cuts;
    this.colourer = colourer;
    this.rule = rule;
  }

  /**
   * True proves that the parent has no child. False proves nothing.
   *
   * @param doubled the source; the parent is a snark with its labels, and s and t come last
   */
  boolean refusesAll(CubicGraph doubled) {
    load(doubled);
    knowsCuts = false;
    for (int i = 0; i < graph.edgeCount(); i++) {
      for (long rest = cycles.properAfter(i); rest != 0; rest &= rest - 1) {
        int e = Words.has(square, i) ? i : first(rest);
        int f = e ^ i ^ first(rest);
        if (!isApart(e, f) && !(isSpare(f) ? loses(e, f) : isColourableWithout(e, f))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Finds the square of the doubling, and what the source says about it. */
  @SuppressWarnings("ReferenceEquality") // The doublings of one source come in a row.
  void load(CubicGraph doubled) {
    if (loaded != doubled) {
      source.load(doubled);
      factors.load(source);
      cutsOfSource.find();
      loaded = doubled;
    }
    int s = graph.order() - 2;
    int t = s + 1;
    long besideS = graph.neighbours[s] ^ 1L << t;
    long besideT = graph.neighbours[t] ^ 1L << s;
    // If x and y are adjacent, the parent is a doubling of xy as well, and either will do.
    int u =
        (graph.neighbours[first(besideS)] & besideT) != 0 ? first(besideS) : Words.last(besideS);
    int v = first(graph.neighbours[u] & besideT);
    int x = first(besideS ^ 1L << u);
    int y = first(besideT ^ 1L << v);
    int uv = inSource(u, v);
    int xu = inSource(x, u);
    int vy = inSource(v, y);

    spare = source.edges();
    for (long rest = source.touching[uv]; rest != 0; rest &= rest - 1) {
      spare &= factors.partners[first(rest)];
    }
    factors.uniteOthers(xu, uv, vy, others);
    long along = others[0b111];
    long beside = others[0b010];
    long twice = others[0b101];
    long onlyU = others[0b100];
    long onlyV = others[0b001];
    long lacking = ~spare & ~(others[0b110] & others[0b011]);
    square = 0;
    addSide(u, v, lacking | along | onlyU | onlyV);
    addSide(s, t, lacking | beside | onlyU | onlyV);
    addSide(s, u, lacking | along | beside | twice | onlyV);
    addSide(t, v, lacking | along | beside | twice | onlyU);

    uncutInSource = Words.has(source.neighbours[x], y) ? 0 : ~cutsOfSource.edges();
    boolean pathIsUncut = (uncutInSource & (1L << xu | 1L << vy)) != 0;
    uncutSides =
        pathIsUncut
            ? square
            : square & ~graph.star[s] & ~graph.star[t] | graph.star[s] & graph.star[t];
  }

  long square() {
    return square;
  }

  /** True proves that an edge e of the square and an edge f away from it are no partners. */
  boolean isApart(int e, int f) {
    return Words.has(apart[e], inSource(f));
  }

  /** Tells whether the parent is uncolourable without the corners of the square and without f. */
  boolean isSpare(int f) {
    return Words.has(spare, inSource(f));
  }

  private void addSide(int from, int to, long noPartners) {
    long edge = graph.star[from] & graph.star[to];
    square |= edge;
    apart[first(edge)] = noPartners;
  }

  private int inSource(int from, int to) {
    return first(source.star[from] & source.star[to]);
  }

  private int inSource(int f) {
    return inSource(graph.tail[f], graph.head[f]);
  }

  private boolean isColourableWithout(int e, int f) {
    return colourer.isColourable(graph.touching, graph.edges() ^ 1L << e ^ 1L << f);
  }

  /** Returns edges that are no links of the child, for a spare f. Nothing is inserted yet. */
  long nonLinks(int f) {
    int m = graph.edgeCount();
    return square
        | 1L << m
        | Words.isSubset(source.star[graph.tail[f]], spare) << f
        | Words.isSubset(source.star[graph.head[f]], spare) << (m + 1);
  }

  /** Returns some edges that lie in no cyclic 4-cut of the child. Nothing is inserted yet. */
  long outsideCuts(int e, int f) {
    int m = graph.edgeCount();
    long ofF = Words.has(uncutInSource, inSource(f)) ? 1L << f | 2L << m : 0;
    return uncutSides | (uncutSides >>> e & 1) << m | ofF;
  }

  /** Tells whether a removable edge is seen to outrank the new one. */
  private boolean loses(int e, int f) {
    long nonLinks = nonLinks(f);
    if (anyOutranks(nonLinks & outsideCuts(e, f), e, f)) {
      return true;
    }
    if (!knowsCuts) {
      cuts.find();
      knowsCuts = true;
    }
    graph.insert(e, f);
    long inCuts = cuts.edgesInChild(e, f);
    graph.undo(e, f);
    return anyOutranks(nonLinks & ~inCuts, e, f);
  }

  private boolean anyOutranks(long edges, int e, int f) {
    graph.insert(e, f);
    int ownRank = rule.rank(graph.order(), graph.order() + 1);
    long rest = edges;
    while (rest != 0 && rule.rank(graph.tail[first(rest)], graph.head[first(rest)]) <= ownRank) {
      rest &= rest - 1;
    }
    graph.undo(e, f);
    return rest != 0;
  }
}
