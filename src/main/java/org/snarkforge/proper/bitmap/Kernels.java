package org.snarkforge.proper.bitmap;

import java.lang.invoke.MethodHandles;
import org.snarkforge.proper.vector.VectorClass;
import org.snarkforge.proper.vector.Width;

/** Makes the {@link Kernel} of a width. All give the same answers. */
final class Kernels {
  private static final VectorClass<Kernel> VECTOR =
      new VectorClass<>(MethodHandles.lookup(), "VectorKernel", Kernel.class);

  private Kernels() {}

  static Kernel of(Width width) {
    return VECTOR.create(width).orElseGet(ScalarKernel::new);
  }
}
