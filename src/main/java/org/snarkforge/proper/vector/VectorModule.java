package org.snarkforge.proper.vector;

/**
 * Finds the incubating module of the Vector API.
 *
 * <p>It comes from {@code --add-modules jdk.incubator.vector}, or from the system property {@code
 * snarkforge.vector}, which the launcher sets. That is {@code true} for the widest vectors of the
 * JVM, a number of bits for no wider ones than those, and {@code false} for none.
 *
 * <p>The property loads the module through {@code jdk.internal.module}, because no supported way
 * does the job. {@code --add-modules} makes every command print a warning that no option of Java 17
 * turns off, and slows its start, since the JVM then drops its archived module graph. A {@link
 * ModuleLayer} of our own cannot hold the module, since {@code java.base} exports the vector
 * intrinsics to the boot layer alone. If the internal call ever fails, the search is scalar.
 */
final class VectorModule {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String PROPERTY = "snarkforge.vector";

  private static boolean loaded;

  private VectorModule() {}

  /** The bits of the widest vectors that may be used, or 0 if there are none. */
  static synchronized int usableBits() {
    boolean isPresent = loaded || ModuleLayer.boot().findModule(MODULE).isPresent();
    int allowed = allowedBits(System.getProperty(PROPERTY, String.valueOf(isPresent)));
    if (allowed == 0) {
      return 0;
    }
    try {
      if (!isPresent) {
        // The manifest of the runnable jar exports this package.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
        loaded = true;
      }
      // On the module path, our descriptor cannot require a module that is still incubating.
      ModuleLayer.boot().findModule(MODULE).ifPresent(VectorModule.class.getModule()::addReads);
      Object widest = Class.forName(MODULE + ".LongVector").getField("SPECIES_PREFERRED").get(null);
      Object bits =
          Class.forName(MODULE + ".VectorSpecies").getMethod("vectorBitSize").invoke(widest);
      return bits instanceof Integer preferred ? Math.min(preferred, allowed) : 0;
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return 0;
    }
  }

  /** What a value of the property allows. One that is neither true nor a number allows nothing. */
  static int allowedBits(String value) {
    if (value.matches("[0-9]{1,4}")) {
      return Integer.parseInt(value);
    }
    return Boolean.parseBoolean(value) ? Integer.MAX_VALUE : 0;
  }
}
