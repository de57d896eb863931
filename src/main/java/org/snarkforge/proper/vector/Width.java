package org.snarkforge.proper.vector;

/**
 * The vectors that a search computes with. All widths give the same tree and the same snarks, on
 * any processor, but one that is wider than the registers is very slow.
 */
public enum Width {
  SCALAR(0),
  BITS_256(256),
  BITS_512(512);

  final int bits;

  Width(int bits) {
    this.bits = bits;
  }

  /**
   * The widest that the JVM prefers and the user allows. The JVM itself keeps to 256 bits on
   * Skylake, where 512 are slower.
   */
  public static Width fastest() {
    return upTo(VectorModule.usableBits());
  }

  static Width upTo(int bits) {
    return bits >= BITS_512.bits ? BITS_512 : bits >= BITS_256.bits ? BITS_256 : SCALAR;
  }
}
