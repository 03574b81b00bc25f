package dev.translit.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A data file in the one text format that all our rules share.
 *
 * <pre>
 * # a comment
 * &#64;directive value value
 * [section]
 * cell   cell   cell
 * </pre>
 *
 * <p>Cells are parted by spaces or tabs. {@code ∅} is the empty cell, and <code>\x{301}</code> a
 * code point in hex. What rows and directives mean is up to their reader.
 */
public final class Table {
  private static final Table EMPTY = new Table();
  private static final String ESCAPE = "\\x{";

  private final List<Row> rows = new ArrayList<>();
  private final List<Row> directives = new ArrayList<>();
  private final Map<String, Table> sections = new LinkedHashMap<>();

  private Table() {}

  /** Reads a bundled file. */
  public static Table load(String path) {
    return parse(path, Resources.text(path));
  }

  /** Parses {@code text}; {@code file} names it in messages. */
  public static Table parse(String file, String text) {
    Table root = new Table();
    Table current = root;
    int line = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      Row row = split(file, ++line, text, start, end);
      if (row.cells().isEmpty()) {
        continue;
      }
      String first = row.cell(0);
      if (text.charAt(start) == '@') {
        current.directives.add(row);
      } else if (row.cells().size() == 1 && first.startsWith("[") && first.endsWith("]")) {
        current = new Table();
        if (root.sections.put(first.substring(1, first.length() - 1), current) != null) {
          throw row.error("the section " + first + " is already there");
        }
      } else {
        current.rows.add(row);
      }
    }
    return root;
  }

  /** Returns the rows above the first section, in order. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns every {@code @name} line, in order. Cell 0 is the directive itself. */
  public List<Row> directives(String name) {
    String key = "@".concat(name);
    List<Row> found = new ArrayList<>();
    for (Row row : directives) {
      if (row.cell(0).equals(key)) {
        found.add(row);
      }
    }
    return found;
  }

  /** Returns the words of the first {@code @name} line, joined by spaces. */
  public String value(String name, String otherwise) {
    List<Row> found = directives(name);
    return found.isEmpty() ? otherwise : String.join(" ", found.get(0).from(1));
  }

  /** Returns whether there is no row or directive above the first section. */
  public boolean isEmpty() {
    return rows.isEmpty() && directives.isEmpty();
  }

  /** Returns the names of the sections, in order. */
  public Set<String> sectionNames() {
    return Collections.unmodifiableSet(sections.keySet());
  }

  /** Returns a section, empty if there is none of that name. */
  public Table section(String name) {
    return sections.getOrDefault(name, EMPTY);
  }

  /** Returns this table's lines followed by those of {@code base}, so that ours are found first. */
  public Table over(Table base) {
    Table merged = new Table();
    for (Table part : List.of(this, base)) {
      merged.rows.addAll(part.rows);
      merged.directives.addAll(part.directives);
      for (Map.Entry<String, Table> section : part.sections.entrySet()) {
        String name = section.getKey();
        merged.sections.put(name, merged.section(name).over(section.getValue()));
      }
    }
    return merged;
  }

  private static Row split(String file, int line, String text, int start, int end) {
    List<String> cells = new ArrayList<>(3);
    Row row = new Row(file, line, Collections.unmodifiableList(cells));
    int i = start;
    while (i < end && text.charAt(i) != '#') {
      int cellStart = i;
      while (i < end && text.charAt(i) > ' ') {
        i++;
      }
      if (i > cellStart) {
        cells.add(unescape(text.substring(cellStart, i), row));
      } else {
        i++;
      }
    }
    return row;
  }

  private static String unescape(String cell, Row row) {
    if (cell.equals("∅")) {
      return "";
    }
    int escape = cell.indexOf(ESCAPE);
    if (escape < 0) {
      return cell;
    }
    StringBuilder plain = new StringBuilder();
    int done = 0;
    for (; escape >= 0; escape = cell.indexOf(ESCAPE, done)) {
      int close = cell.indexOf('}', escape);
      try {
        int codePoint = HexFormat.fromHexDigits(cell, escape + ESCAPE.length(), close);
        plain.append(cell, done, escape).appendCodePoint(codePoint);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw row.error("bad escape in " + cell + "; write a code point as \\x{301}");
      }
      done = close + 1;
    }
    return plain.append(cell, done, cell.length()).toString();
  }
}
