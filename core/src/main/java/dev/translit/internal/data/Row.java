package dev.translit.internal.data;

import java.util.List;

/**
 * One line of a {@link Table}.
 *
 * @param file the file's name, for messages
 * @param line the line number, from 1
 * @param cells the line's cells, with escapes resolved
 */
public record Row(String file, int line, List<String> cells) {
  /** Returns a cell that must be there. */
  public String cell(int index) {
    if (index >= cells.size()) {
      throw error("expected at least " + (index + 1) + " columns");
    }
    return cells.get(index);
  }

  /** Returns a cell that may be missing. */
  public String cell(int index, String otherwise) {
    return index < cells.size() ? cells.get(index) : otherwise;
  }

  /** Returns the cells from {@code index} on. */
  public List<String> from(int index) {
    return cells.subList(Math.min(index, cells.size()), cells.size());
  }

  /** Returns an exception that names this line. */
  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(file + ", line " + line + ": " + problem);
  }
}
