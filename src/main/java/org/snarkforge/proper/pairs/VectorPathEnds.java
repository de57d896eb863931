package org.snarkforge.proper.pairs;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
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

  /** The systems of a block. Two vectors share the cost of the loop over the vertices. */
  private static final int ROW = 2 * WIDTH;

  /** A block has the following rows. First the paths that count as odd, or 0 if it is spent. */
  private static final int ODD = 0;

  /** Half the number of odd paths, less 2, which is negative once there are only two. */
  private static final int SURPLUS = ROW;

  /** The path through the last chord. */
  private static final int JOINED = 2 * ROW;

  /** The odd paths if there are only two, and otherwise 0. */
  private static final int DECISIVE = 3 * ROW;

  /** The path of each vertex. */
  private static final int PATHS = 4 * ROW;

  private static final int BLOCK = PATHS + PairSearch.MAX_OPEN * ROW;

  /** By depth, the blocks. */
  private final int[][] tables = new int[DEPTHS][MOST / ROW * BLOCK];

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
    int lane = size++ & (ROW - 1);
    if (lane == 0) {
      Arrays.fill(table, end + ODD, end + ODD + ROW, 0);
      end += BLOCK;
    }
    int at = end - BLOCK + lane;
    table[at + ODD] = odd;
    table[at + SURPLUS] = Integer.bitCount(odd) / 4 - 2;
    for (int v = 0; v < vertices; v++) {
      table[at + PATHS + v * ROW] = paths[v];
    }
  }

  @Override
  boolean afterChord(int depth, int v, int w, int left, int[] partners) {
    int[] from = tables[depth];
    int[] to = tables[depth + 1];
    for (int at = 0; at < end; at += BLOCK) {
      join(from, to, at, v, w);
      join(from, to, at + WIDTH, v, w);
      if (!carry(from, to, at, left, partners)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the rows that come before the paths, for one vector of systems. */
  private static void join(int[] from, int[] to, int at, int v, int w) {
    IntVector atV = fromArray(LANES, from, at + PATHS + v * ROW);
    IntVector joined = atV.or(fromArray(LANES, from, at + PATHS + w * ROW));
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
    joined.intoArray(to, at + JOINED);
    odd.and(surplus.lanewise(ASHR, SIGN)).intoArray(to, at + DECISIVE);
  }

  /** Writes the paths of a block. A vertex on one of only two odd paths loses the other. */
  private static boolean carry(int[] from, int[] to, int at, int left, int[] partners) {
    IntVector joined = fromArray(LANES, to, at + JOINED);
    IntVector joined2 = fromArray(LANES, to, at + JOINED + WIDTH);
    IntVector decisive = fromArray(LANES, to, at + DECISIVE);
    IntVector decisive2 = fromArray(LANES, to, at + DECISIVE + WIDTH);
    for (int rest = left; rest != 0; rest &= rest - 1) {
      int x = Integer.numberOfTrailingZeros(rest);
      int row = at + PATHS + x * ROW;
      IntVector path = joined.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN).and(joined);
      IntVector path2 = joined2.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN).and(joined2);
      path = path.or(fromArray(LANES, from, row));
      path2 = path2.or(fromArray(LANES, from, row + WIDTH));
      path.intoArray(to, row);
      path2.intoArray(to, row + WIDTH);
      IntVector lost = decisive.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN);
      IntVector lost2 = decisive2.lanewise(LSHL, SIGN - x).lanewise(ASHR, SIGN);
      lost = lost.and(decisive.lanewise(XOR, path));
      lost2 = lost2.and(decisive2.lanewise(XOR, path2));
      partners[x] &= left & ~lost.or(lost2).reduceLanes(OR);
      if (partners[x] == 0) {
        return false;
      }
    }
    return true;
  }
}
