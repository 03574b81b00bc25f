package dev.translit.datagen;

import dev.translit.internal.data.Row;
import java.util.HashMap;
import java.util.Map;

/** The old and variant forms of kanji, which the Japanese tables file under today's forms. */
final class KanjiForms {

  /** Today's form of each old one. */
  static final Map<Integer, Integer> MODERN = read();

  private KanjiForms() {}

  static String modernize(String text) {
    StringBuilder modern = new StringBuilder();
    text.codePoints().forEach(c -> modern.appendCodePoint(MODERN.getOrDefault(c, c)));
    return modern.toString();
  }

  static boolean isModern(String text) {
    return text.codePoints().noneMatch(MODERN::containsKey);
  }

  private static Map<Integer, Integer> read() {
    Map<Integer, Integer> forms = new HashMap<>();
    for (Row row : Inputs.table("kanji-forms.txt").rows()) {
      for (String pair : row.cells()) {
        forms.put(pair.codePointAt(0), pair.codePointBefore(pair.length()));
      }
    }
    return Map.copyOf(forms);
  }
}
