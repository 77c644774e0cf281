package org.boolfactor.formats.result;

import java.util.Map;
import org.boolfactor.formats.internal.JsonObjects;
import org.jspecify.annotations.Nullable;

/** JSON for plain maps, lists, strings, numbers and booleans. */
public final class Json {
  private Json() {}

  /**
   * Returns an object as indented JSON, in the map's order. Whole numbers print as integers,
   * numbers that are not finite as null, durations as seconds, and other types as their text.
   */
  public static String write(Map<String, ? extends @Nullable Object> object) {
    return JsonObjects.write(object);
  }
}
