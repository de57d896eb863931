package org.snarkforge.proper;

import java.util.function.Consumer;
import org.snarkforge.factor.CanonicalCode;
import org.snarkforge.factor.Code;
import org.snarkforge.graph.CubicGraph;
import org.snarkforge.graph.CyclicCuts;
import org.snarkforge.graph.Girth;
import org.snarkforge.proper.partial.PartialGraph;
import org.snarkforge.proper.rule.CycleTracer;
import org.snarkforge.proper.rule.Matchings;
import org.snarkforge.proper.rule.PentagonRule;
import org.snarkforge.proper.rule.RecentMatchings;
import org.snarkforge.proper.rule.SmallerLabelling;
import org.snarkforge.proper.rule.StrongRule;
import org.snarkforge.proper.rule.TypeRank;

/**
 * Decides in full whether a complete graph is a snark of the class with the type and prefix being
 * searched. It takes nothing on trust from the pruning rules, so they can only lose snarks by a
 * fault, never add a graph.
 */
final class LeafCheck implements Matchings.Visitor {
  private final SnarkClass snarks;
  private final PartialGraph graph;
  private final SmallerLabelling labelling;
  private final PentagonRule pentagons;
  private final TypeRank rank;
  private final Matchings matchings;
  private final RecentMatchings recent;
  private final CycleTracer tracer;
  private final Consumer<Code> found;
  private int prefixLength;
  private long checked;

  /** The matching that was visited last. */
  private long lastEnds;

  private long lastWraps;

  /** Off during the first, quick look for a colouring, which is all that most graphs get. */
  private boolean comparesLabellings;

  LeafCheck(SnarkClass snarks, Node node, Consumer<Code> found) {
    this.snarks = snarks;
    this.found = found;
    graph = node.graph;
    labelling = node.labelling;
    rank = node.rank;
    matchings = new Matchings(graph, this);
    recent = new RecentMatchings(graph, this);
    tracer = new CycleTracer(graph, rank);
    pentagons = new PentagonRule(graph, tracer);
  }

  /** Sets how many entries of the partner list a code must share with the graph's own labelling. */
  void keepPrefix(int length) {
    prefixLength = length;
  }

  /** The number of graphs tested so far. */
  long checked() {
    return checked;
  }

  /**
   * Tests the complete graph.
   *
   * @param newest the ends of the last few chords, whose 2-factors are the most likely to be news
   */
  void acceptIfCanonical(long newest) {
    checked++;
    comparesLabellings = true;
    if (!recent.visitAll()) {
      return;
    }
    comparesLabellings = false;
    if (!matchings.among(newest)) {
      return;
    }
    comparesLabellings = true;
    if (!matchings.among(graph.all)) {
      recent.add(lastEnds, lastWraps);
    } else if (!labelling.existsForOwn()) {
      acceptUncolourable();
    }
  }

  private void acceptUncolourable() {
    Code code = graph.code();
    CubicGraph cubic = code.graph();
    if (!CyclicCuts.isCyclicallyConnected(cubic, snarks.connectivity())
        || Girth.of(cubic) < snarks.girth()) {
      return;
    }
    // Labellings were compared only as far as they are pinned.
    Code canonical = labelling.pinsAll() ? code : CanonicalCode.of(cubic);
    if (canonical.partners().startsWith(graph.prefix(prefixLength))) {
      found.accept(canonical);
    }
  }

  /** Whether one 2-factor leaves the graph in the running. */
  @Override
  public boolean visit(long chordEnds, long wraps) {
    boolean isOwn = chordEnds == graph.all;
    if (isOwn && !snarks.strong()) {
      return true;
    }
    lastEnds = chordEnds;
    lastWraps = wraps;
    tracer.trace(chordEnds, wraps);
    if (rank.isEvenOrBetter(tracer.closedRank)
        || (snarks.strong() && StrongRule.joinsOnlyOddCycles(graph, tracer))) {
      return false;
    }
    return isOwn
        || !comparesLabellings
        || !rank.isSame(tracer.closedRank)
        || !hasSmallerLabelling(chordEnds, wraps);
  }

  /** Rule (iii) for the 2-factor just traced, which has the type being searched. */
  private boolean hasSmallerLabelling(long chordEnds, long wraps) {
    boolean isQuick = pentagons.applies() && labelling.pinsAll();
    int order = isQuick ? pentagons.compare() : 0;
    return order == 0
        ? labelling.existsForRival(graph.all & ~chordEnds, matchings.drops(chordEnds, wraps))
        : order < 0;
  }
}
