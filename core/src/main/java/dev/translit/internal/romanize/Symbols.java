package dev.translit.internal.romanize;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ASCII forms of punctuation, symbols and letters that scripts share. */
final class Symbols {
  private static final int[] CODE_POINTS;
  private static final char[][] FORMS;

  static {
    Map<Integer, char[]> forms = new TreeMap<>();
    for (Row row : Table.load("scripts/common.txt").rows()) {
      String from = row.cell(0);
      for (int i = 0; i < from.length(); i = from.offsetByCodePoints(i, 1)) {
        forms.put(from.codePointAt(i), row.cell(1).toCharArray());
      }
    }
    CODE_POINTS = new int[forms.size()];
    FORMS = forms.values().toArray(new char[0][]);
    int index = 0;
    for (int codePoint : forms.keySet()) {
      CODE_POINTS[index++] = codePoint;
    }
  }

  private Symbols() {}

  static char @Nullable [] find(int codePoint) {
    int index = Arrays.binarySearch(CODE_POINTS, codePoint);
    return index < 0 ? null : FORMS[index];
  }
}
