package org.snarkforge.proper.pairs;

import static jdk.incubator.vector.IntVector.broadcast;
import static jdk.incubator.vector.IntVector.fromArray;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.snarkforge.proper.vector.VectorClass;

/**
 * Takes one vertex in each lane, so that three vectors hold the partners of all.
 *
 * <p>This is a {@link VectorClass}. No vector is passed to or from a method of ours, which would
 * put it on the heap.
 */
public final class VectorDistances extends Distances {
  private static final VectorSpecies<Integer> LANES = IntVector.SPECIES_256;
  private static final int WIDTH = 8;

  /** Each vertex as a set. */
  private static final int[] SELF = new int[3 * WIDTH];

  static {
    for (int x = 0; x < SELF.length; x++) {
      SELF[x] = 1 << x;
    }
  }

  @Override
  void forbid(int v, int w, int[] before, int[] after) {
    IntVector none = IntVector.zero(LANES);
    IntVector low = fromArray(LANES, SELF, 0);
    IntVector middle = fromArray(LANES, SELF, WIDTH);
    IntVector high = fromArray(LANES, SELF, 2 * WIDTH);
    IntVector lostLow = none;
    IntVector lostMiddle = none;
    IntVector lostHigh = none;
    for (int radius = reach(); radius > 0; radius--) {
      IntVector a = broadcast(LANES, ball(v, radius));
      IntVector b = broadcast(LANES, ball(w, reach() + 1 - radius));
      lostLow =
          lostLow.or(b.blend(none, a.and(low).eq(none)).or(a.blend(none, b.and(low).eq(none))));
      lostMiddle =
          lostMiddle.or(
              b.blend(none, a.and(middle).eq(none)).or(a.blend(none, b.and(middle).eq(none))));
      lostHigh =
          lostHigh.or(b.blend(none, a.and(high).eq(none)).or(a.blend(none, b.and(high).eq(none))));
    }
    lostLow.not().and(fromArray(LANES, before, 0)).intoArray(after, 0);
    lostMiddle.not().and(fromArray(LANES, before, WIDTH)).intoArray(after, WIDTH);
    lostHigh.not().and(fromArray(LANES, before, 2 * WIDTH)).intoArray(after, 2 * WIDTH);
  }
}
