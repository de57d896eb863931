package org.snarkforge.proper.bitmap;

/**
 * The choices that lead from the root of the bitmap kernel to one of its problems, packed in a
 * {@code long}: for each level, the index bit that was moved to the top, and the partner. The root
 * and the level of ten move no bit. The kernel never tracks vertices; it follows a route again in
 * the rare case of a survivor.
 */
public final class Route {
  private static final int PARTNER_BITS = 5;
  private static final int TOP_BITS = 4;
  private static final int LEVELS = (CutBitmap.MAX_OPEN - 8) / 2;
  private static final int TOPS_SHIFT = PARTNER_BITS * LEVELS;

  /** This leaves 18 bits, for up to 19 * 17 * 15 * 13 nodes with twelve open vertices. */
  private static final int NODE_SHIFT = TOPS_SHIFT + TOP_BITS * (LEVELS - 2);

  private Route() {}

  static long withTop(long route, int open, int bit) {
    return route | (long) bit << topShift(open);
  }

  static long withPartner(long route, int open, int partner) {
    return route | (long) partner << partnerShift(open);
  }

  /** Sets the number, within its round of {@link Survivors}, of the node that the route passes. */
  static long withNode(long route, int node) {
    return (route & ((1L << NODE_SHIFT) - 1)) | ((long) node << NODE_SHIFT);
  }

  static int node(long route) {
    return (int) (route >>> NODE_SHIFT);
  }

  static int partner(long route, int open) {
    return (int) (route >>> partnerShift(open)) & ((1 << PARTNER_BITS) - 1);
  }

  private static int top(long route, int open) {
    return (int) (route >>> topShift(open)) & ((1 << TOP_BITS) - 1);
  }

  private static int partnerShift(int open) {
    return PARTNER_BITS * ((open - 10) >> 1);
  }

  private static int topShift(int open) {
    return TOPS_SHIFT + TOP_BITS * ((open - 12) >> 1);
  }

  /**
   * Follows a route on the vertices of the root, as given to {@link CutBitmap#reset}. Afterwards
   * the first {@code open} of them are those of the node in that same form, and the others are the
   * chords of the route, two by two, the last one first.
   */
  public static void follow(long route, int rootOpen, int open, int[] vertices) {
    for (int level = rootOpen; level > open; level -= 2) {
      int top = level == rootOpen || level == 10 ? level - 3 : top(route, level);
      int partner = partner(route, level);
      int v = vertices[top];
      vertices[top] = vertices[level - 3];
      int w = vertices[partner];
      vertices[partner] = vertices[level - 4];
      vertices[level - 4] = vertices[level - 2];
      vertices[level - 3] = vertices[level - 1];
      vertices[level - 2] = v;
      vertices[level - 1] = w;
    }
  }
}
