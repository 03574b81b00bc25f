package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the {@code input<TAB>expected} rows of each file of examples, as written and in NFD. A file
 * is named after its profile, or {@code none-<script>} for a script's own table.
 */
class ExamplesTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/translit/examples");

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void romanizesEachRow(String file) throws IOException {
    String lang = file.startsWith("none-") ? Profile.NONE : file.replace(".tsv", "");
    Engine engine = new Engine(Options.of(Profile.resolve(lang)), true);
    List<String> rows =
        Files.readAllLines(FOLDER.resolve(file)).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    assertFalse(rows.isEmpty(), file + " has no rows");
    assertAll(file, rows.stream().map(row -> () -> check(engine, row)));
  }

  private static void check(Engine engine, String row) {
    String[] cells = row.split("\t", -1);
    assertEquals(2, cells.length, "expected input<TAB>expected: " + row);
    assertEquals(cells[1], engine.romanize(cells[0]), cells[0]);
    String decomposed = Normalizer.normalize(cells[0], Normalizer.Form.NFD);
    assertEquals(cells[1], engine.romanize(decomposed), cells[0] + " in NFD");
  }
}
