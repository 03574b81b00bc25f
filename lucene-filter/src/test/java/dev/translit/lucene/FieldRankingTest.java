package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row of ranking.tsv is a query and its best hits in order, among those of all the rows. */
class FieldRankingTest {
  static List<String> rows() throws IOException {
    Path file = Path.of("src/test/resources/dev/translit/lucene/ranking.tsv");
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void row(String row) throws IOException {
    List<String> texts =
        rows().stream().flatMap(each -> Stream.of(each.split("\t")).skip(1)).distinct().toList();
    FieldShelf shelf = new FieldShelf(Map.of(), texts);
    List<String> cells = List.of(row.split("\t"));
    String query = cells.get(0);
    List<String> found = shelf.find(query.endsWith("*") ? shelf.typing(query) : shelf.any(query));
    assertEquals(
        cells.subList(1, cells.size()), found.stream().limit(cells.size() - 1L).toList(), query);
  }
}
