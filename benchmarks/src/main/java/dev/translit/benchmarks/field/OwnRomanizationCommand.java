package dev.translit.benchmarks.field;

import dev.translit.Translit;
import dev.translit.benchmarks.search.DataFolder;
import dev.translit.benchmarks.search.Engine;
import dev.translit.benchmarks.search.Engine.Mode;
import dev.translit.benchmarks.search.LineIndex;
import dev.translit.internal.search.spelling.StandardSpellings;
import dev.translit.internal.search.words.Word;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.search.ScoreDoc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Seeks each word of a text by our own romanization of it, among the text's paragraphs. */
@Command(
    name = "romanization",
    description = "Prints the share of each text's words that their own romanization finds.",
    showDefaultValues = true)
final class OwnRomanizationCommand extends Measure {
  @Option(names = "--texts", description = "A regular expression for the files of FOLDER/text.")
  private String texts = ".*";

  @Option(names = "--misses", description = "List the words that are not found.")
  private boolean misses;

  @Override
  void measure() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(folder.resolve("text"))) {
      names =
          files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList();
    }
    header("text", "words", "found, %");
    for (String name : select(names, texts)) {
      List<String> lines = Files.readAllLines(folder.resolve("text").resolve(name + ".txt"));
      Map<String, Integer> words = words(lines);
      // A text of another script may still quote a word or two.
      if (words.size() > lines.size()) {
        row(name, words.size(), 100.0 * found(DataFolder.lang(name), lines, words) / words.size());
      }
    }
    means();
  }

  /** Returns the words of the scripts with spaces, Latin aside, and a line that has each. */
  private static Map<String, Integer> words(List<String> lines) {
    Map<String, Integer> words = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (Word word : Word.allOf(lines.get(i))) {
        Script script = Unicode.script(word.text().codePointAt(0));
        if (script != Script.LATIN && StandardSpellings.covers(script)) {
          words.putIfAbsent(lines.get(i).substring(word.start(), word.end()), i);
        }
      }
    }
    return words;
  }

  private int found(String lang, List<String> lines, Map<String, Integer> words)
      throws IOException {
    String profile = Translit.listLangs().contains(lang) ? lang : "auto";
    int found = 0;
    try (Engine engine = open(profile);
        LineIndex index = new LineIndex(lines, engine.analyzer(), 1)) {
      for (Map.Entry<String, Integer> word : words.entrySet()) {
        String latin = Translit.transliterate(word.getKey(), profile);
        ScoreDoc[] hits = index.allHits(engine.query(latin, Mode.AND));
        if (Arrays.stream(hits).anyMatch(hit -> hit.doc == word.getValue())) {
          found++;
        } else if (misses) {
          print(word.getKey() + "\t" + latin);
        }
      }
    }
    return found;
  }
}
