package org.boolfactor.algorithm;

import java.util.Locale;

/**
 * What users select by name. An implementation announces itself in {@code META-INF/services} under
 * its interface, or is bound with Guice. It has a public constructor without arguments, and one
 * instance serves several jobs at once.
 */
public interface Plugin {
  /** Returns the name that users select it by: by default {@code my} for {@code MyAlgorithm}. */
  default String name() {
    return getClass()
        .getSimpleName()
        .replaceFirst("(?<=.)(Algorithm|Initializer)$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Returns a sentence for listings. */
  default String description() {
    return getClass().getName();
  }
}
