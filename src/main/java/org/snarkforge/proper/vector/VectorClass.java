package org.snarkforge.proper.vector;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A class that uses the Vector API, and so is compiled apart and known only by its name.
 *
 * <p>The JIT compiler turns vector calls into instructions only if the width is a constant of the
 * class. So there is one source, and a hidden copy of its class for each width, which asks {@link
 * #bits} when it starts. A hidden class cannot name itself, so it must hold no lambda.
 */
public final class VectorClass<T> {
  private final Lookup home;
  private final String name;
  private final Class<T> type;
  private final Map<Width, Class<? extends T>> copies = new EnumMap<>(Width.class);

  /** The public class with this simple name in the package of the lookup. */
  public VectorClass(Lookup home, String name, Class<T> type) {
    this.home = home;
    this.name = name;
    this.type = type;
  }

  /** The bits of a vector in the copy that the lookup belongs to. */
  public static int bits(Lookup copy) {
    try {
      return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, int.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("the class was given no width", e);
    }
  }

  /** A new instance, unless the width is scalar or the JVM cannot run the class. */
  public synchronized Optional<T> create(Width width) {
    if (width == Width.SCALAR) {
      return Optional.empty();
    }
    try {
      Class<? extends T> copy = copies.get(width);
      if (copy == null) {
        copy = define(width);
        copies.put(width, copy);
      }
      return Optional.of(copy.getConstructor().newInstance());
    } catch (IOException | ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  private Class<? extends T> define(Width width) throws IOException, ReflectiveOperationException {
    try (InputStream code = home.lookupClass().getResourceAsStream(name + ".class")) {
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      return home.defineHiddenClassWithClassData(code.readAllBytes(), width.bits, true)
          .lookupClass()
          .asSubclass(type);
    }
  }
}
