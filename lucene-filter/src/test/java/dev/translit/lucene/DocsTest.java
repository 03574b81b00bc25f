package dev.translit.lucene;

import static dev.translit.lucene.Analyzers.terms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.lucene.internal.Setting;
import dev.translit.lucene.internal.Setting.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of settings.md and lucene.md, but for those in Java, which DocsIT runs. */
class DocsTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", "docs", name));
  }

  private static List<MatchResult> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  private static List<String> code(String cell) {
    return find("`(.*?)`", cell).stream().map(found -> found.group(1)).toList();
  }

  @Test
  void everySettingIsDescribed() throws IOException {
    for (Setting setting : Setting.values()) {
      String row = "\n| `" + setting.key(Spelling.SNAKE_CASE) + "` |";
      assertTrue(page("settings.md").contains(row), row);
    }
  }

  @Test
  void theTableOfExamples() throws IOException {
    List<MatchResult> rows =
        find("(?m)^\\| (token|char) filter \\|(.*)\\| `(.*)` \\|(.*)\\|$", page("settings.md"));
    assertFalse(rows.isEmpty());
    for (MatchResult row : rows) {
      Map<String, String> settings = new HashMap<>();
      for (Setting setting : Setting.values()) {
        for (MatchResult given :
            find("`" + setting.key(Spelling.SNAKE_CASE) + "=(.*?)`", row.group(2))) {
          settings.put(setting.key(Spelling.CAMEL_CASE), given.group(1));
        }
      }
      assertEquals(code(row.group(2)).size(), settings.size(), row.group());
      Analyzer analyzer =
          row.group(1).equals("token")
              ? Analyzers.withTokenFilter(WhitespaceTokenizer::new, settings)
              : Analyzers.withCharFilter(WhitespaceTokenizer::new, settings);
      assertEquals(code(row.group(4)), terms(analyzer, row.group(3)), row.group());
    }
  }

  @Test
  void theRuleFile(@TempDir Path folder) throws IOException {
    String rules = find("(?s)```rules\n(.*?)```", page("settings.md")).get(0).group(1);
    Path file = Files.writeString(folder.resolve("rules.txt"), rules);
    Analyzer analyzer =
        Analyzers.withCharFilter(WhitespaceTokenizer::new, Map.of("mappingsPath", file.toString()));
    assertEquals(
        List.of("cxu", "gxis", "new", "york", "ab"), terms(analyzer, "ĉu ĝis нью-йорк aʼb"));
  }

  @Test
  void theSolrFieldTypes() throws IOException {
    List<Analyzer> analyzers = new ArrayList<>();
    for (MatchResult analyzer : find("(?s)<analyzer.*?</analyzer>", page("lucene.md"))) {
      CustomAnalyzer.Builder builder = CustomAnalyzer.builder();
      for (MatchResult element : find("<(\\w+) name=\"(\\w+)\"(.*)/>", analyzer.group())) {
        Map<String, String> args = new HashMap<>();
        find("(\\w+)=\"(.*?)\"", element.group(3)).forEach(a -> args.put(a.group(1), a.group(2)));
        switch (element.group(1)) {
          case "charFilter" -> builder.addCharFilter(element.group(2), args);
          case "tokenizer" -> builder.withTokenizer(element.group(2), args);
          default -> builder.addTokenFilter(element.group(2), args);
        }
      }
      analyzers.add(builder.build());
    }
    assertEquals(3, analyzers.size());
    assertFalse(
        Collections.disjoint(terms(analyzers.get(0), "Москва"), terms(analyzers.get(1), "moskva")));
    assertEquals(List.of("juk", "hor"), terms(analyzers.get(2), "Жук, хор"));
  }
}
