package dev.translit.datagen;

import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.words.Word;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;

/** The ordinary words of languages that are not written in Latin letters. All are folded. */
public final class Vocabulary {
  private static final List<String> COUNTED =
      List.of("ar", "bn", "el", "fa", "hi", "ta", "te", "ur");

  private static final List<String> STOP_SETS =
      List.of("ar", "bg", "bn", "ckb", "el", "fa", "hi", "hy", "ne", "sr", "ta", "te", "th");

  private static final String LUCENE = "/org/apache/lucene/analysis/";

  private Vocabulary() {}

  /**
   * Returns a list for each language whose words are counted, the most frequent first.
   *
   * @param data the folder that holds wide/lexicons
   */
  public static List<List<String>> ranked(Path data) throws IOException {
    List<List<String>> lists = new ArrayList<>();
    for (String lang : COUNTED) {
      Path file = data.resolve("wide/lexicons/frequency-" + lang + ".tsv");
      lists.add(fold(Files.readAllLines(file).stream().map(line -> line.split("\t", -1)[0])));
    }
    lists.add(
        fold(
            IcuDictionary.chineseAndJapanese().entrySet().stream()
                .filter(entry -> Alphabet.of(entry.getKey()) == Alphabet.HAN)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)));
    return lists;
  }

  /** Returns Lucene's stop sets, each in the order of the alphabet. */
  public static List<List<String>> stopSets() throws IOException {
    List<List<String>> sets = new ArrayList<>();
    for (String lang : STOP_SETS) {
      try (InputStream in =
          Vocabulary.class.getResourceAsStream(LUCENE + lang + "/stopwords.txt")) {
        sets.add(sorted(WordlistLoader.getWordSet(in, StandardCharsets.UTF_8, "#")));
      }
    }
    try (InputStream in =
        Vocabulary.class.getResourceAsStream(LUCENE + "snowball/russian_stop.txt")) {
      sets.add(sorted(WordlistLoader.getSnowballWordSet(in)));
    }
    return sets;
  }

  /** Returns the Thai words, in the order of the alphabet. */
  public static List<String> thai() throws IOException {
    return fold(IcuDictionary.thai().stream());
  }

  private static List<String> sorted(CharArraySet words) {
    return fold(words.stream().map(word -> new String((char[]) word)).sorted());
  }

  private static List<String> fold(Stream<String> words) {
    return words
        .map(Word::allOf)
        .filter(parts -> parts.size() == 1)
        .map(parts -> parts.get(0).text())
        .filter(word -> Alphabet.of(word) != null && Alphabet.of(word) != Alphabet.LATIN)
        .distinct()
        .toList();
  }
}
