package org.snarkforge.proper.pairs;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.snarkforge.proper.vector.VectorClass;

/**
 * Takes one system in each lane of a vector, and goes through the vertices that are left.
 *
 * <p>A path is kept as all its vertices that were open at the root, so joining two is a union. To
 * ask whether a set has a vertex, that bit is shifted to the sign and spread over the lane.
 *
 * <p>This is a {@link VectorClass}. No vector is passed to or from a method of ours, which would
 * put it on the heap.
 */
public final class VectorPathEnds extends PathEnds {
  private static final VectorSpecies<Integer> LANES =
      VectorClass.bits(MethodHandles.lookup()) == 512
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_256;

  private static final int WIDTH = LANES.length();
  private static final int SIGN = Integer.SIZE - 1;

  /** A block has the following vectors. First the paths that count as odd, or 0 if it is spent. */
  private static final int ODD = 0;

  /** Half the number of odd paths, less 2, which is negative once there are only two. */
  private static final int SURPLUS = WIDTH;

  /** The path of each vertex. */
  private static final int PATHS = 2 * WIDTH;

  private static final int BLOCK = PATHS + PairSearch.MAX_OPEN * WIDTH;

  /** By depth, the blocks. */
  private final int[][] tables = new int[DEPTHS][MOST / WIDTH * BLOCK];

  private int vertices;
  private int size;
  private int end;

  @Override
  void clear(int count) {
    vertices = count;
    size = 0;
    end = 0;
  }

  @Override
  void add(int[] paths, int odd) {
    if (size == MOST) {
      return;
    }
    int[] table = tables[0];
    int lane = size++ & (WIDTH - 1);
    if (lane == 0) {
      IntVector.zero(LANES).intoArray(table, end + ODD);
      end += BLOCK;
    }
    int at = end - BLOCK + lane;
    table[at + ODD] = odd;
    table[at + SURPLUS] = Integer.bitCount(odd) / 4 - 2;
    for (int v = 0; v < vertices; v++) {
      table[at + PATHS + v * WIDTH] = paths[v];
    }
  }

  @Override
  void afterChord(int depth, int v, int w, int left, int[] partners) {
    for (int at = 0; at < end; at += BLOCK) {
      carry(tables[depth], tables[depth + 1], at, v, w, left, partners);
    }
  }

  private static void carry(int[] from, int[] to, int at, int v, int w, int left, int[] partners) {
    IntVector atV = fromArray(LANES, from, at + PATHS + v * WIDTH);
    IntVector joined = atV.or(fromArray(LANES, from, at + PATHS + w * WIDTH));
    IntVector odd = fromArray(LANES, from, at + ODD);
    IntVector ifOddV = odd.lanewise(LSHL, SIGN - v).lanewise(ASHR, SIGN);
    IntVector ifOddW = odd.lanewise(LSHL, SIGN - w).lanewise(ASHR, SIGN);
    IntVector ifSpent = atV.lanewise(LSHL, SIGN - w).lanewise(ASHR, SIGN).and(ifOddV);
    // The joined path is odd if exactly one of the two was.
    odd = odd.lanewise(XOR, odd.lanewise(XOR, ifOddV).lanewise(XOR, ifOddW).and(joined));
    odd = odd.lanewise(XOR, odd.and(ifSpent));
    IntVector surplus = fromArray(LANES, from, at + SURPLUS).add(ifOddV.and(ifOddW));
    odd.intoArray(to, at + ODD);
    surplus.intoArray(to, at + SURPLUS);
    // A vertex on one of only two odd paths loses the other.
    IntVector decisive = odd.and(surplus.lanewise(ASHR, SIGN));
    for (int rest = left; rest != 0; rest &= rest - 1) {
      int x = Integer.numberOfTrailingZeros(rest);
      IntVector gained = joined.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN).and(joined);
      IntVector path = gained.or(fromArray(LANES, from, at + PATHS + x * WIDTH));
      path.intoArray(to, at + PATHS + x * WIDTH);
      IntVector ifOdd = decisive.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN);
      partners[x] &= ~ifOdd.and(decisive.lanewise(XOR, path)).reduceLanes(OR);
    }
  }
}
