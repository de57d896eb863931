package org.snarkforge.proper.rule;

import org.snarkforge.proper.partial.AllowedPairs;
import org.snarkforge.proper.partial.PartialGraph;

/**
 * A strong snark has no 2-factor with exactly two odd cycles and an edge between them.
 *
 * <p>So no chord joins the only two odd cycles of the starting 2-factor. In a path system, flip the
 * parity of two paths that an edge joins. A completion in which every cycle then counts as even has
 * them on one cycle, and is colourable, or on its only two odd cycles, and is not strong. Closed
 * odd cycles can stand in for one of the two paths, or for both.
 */
public final class StrongRule {
  private StrongRule() {}

  /** Forbids the chords between the odd cycles of the type, if it has only two. */
  public static void atStart(PartialGraph graph, AllowedPairs allowed) {
    if (graph.type.oddCycles() == 2) {
      allowed.forbidBetween(graph.cycles[0], graph.cycles[1]);
    }
  }

  /** Whether a traced system has exactly two closed odd cycles, and an edge between them. */
  public static boolean joinsOnlyOddCycles(PartialGraph graph, Tracer system) {
    return system.oddCycleCount == 2
        && (graph.around(system.oddCycles[0]) & system.oddCycles[1]) != 0;
  }
}
