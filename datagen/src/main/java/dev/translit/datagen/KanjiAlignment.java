package dev.translit.datagen;

import com.ibm.icu.text.UnicodeSet;
import dev.translit.datagen.Ipadic.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which part of a word's reading belongs to each of its kanji, by expectation maximization:
 * 山田 is ヤマ and ダ because other words have those parts too.
 */
final class KanjiAlignment {
  /** A kanji and how it is read in one word. */
  record Part(char kanji, String reading) {}

  /** A word, and a part for each of its characters. */
  record Aligned(Word word, List<Part> parts) {}

  /** Kanji, and the kana that join them in names. */
  private static final UnicodeSet SPELLING = new UnicodeSet("[[:Han:]ケノツッのがガ]").freeze();

  private static final UnicodeSet JOINERS = new UnicodeSet("[ケノツッのがガ]").freeze();
  private static final UnicodeSet KATAKANA = new UnicodeSet("[ァ-ヴ]").freeze();
  private static final String NEVER_FIRST = "ァィゥェォャュョッン";
  private static final int MAX_KANJI = 4;
  private static final int MAX_KANA = 5;
  private static final int ROUNDS = 6;

  private KanjiAlignment() {}

  /** Returns the likeliest alignment of each short noun that is written in kanji. */
  static List<Aligned> align(List<Word> words) {
    Map<Part, Integer> ids = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    List<Word> nouns = new ArrayList<>();
    List<List<int[]>> candidates = new ArrayList<>();
    for (Word word : words) {
      List<int[]> ways = new ArrayList<>();
      for (List<Part> split : isAlignable(word) ? splits(word, 0, 0) : List.<List<Part>>of()) {
        split.stream().filter(p -> ids.putIfAbsent(p, ids.size()) == null).forEach(parts::add);
        ways.add(split.stream().mapToInt(ids::get).toArray());
      }
      if (!ways.isEmpty()) {
        nouns.add(word);
        candidates.add(ways);
      }
    }
    // Most readings have two kana, which settles the words whose kanji occur nowhere else.
    double[] weights =
        parts.stream().mapToDouble(p -> 1.0 / (1 + Math.abs(p.reading.length() - 2))).toArray();
    for (int round = 0; round < ROUNDS; round++) {
      weights = expectedCounts(candidates, weights);
    }
    List<Aligned> aligned = new ArrayList<>();
    for (int i = 0; i < nouns.size(); i++) {
      int[] best = candidates.get(i).get(0);
      for (int[] way : candidates.get(i)) {
        best = weight(way, weights) > weight(best, weights) ? way : best;
      }
      aligned.add(new Aligned(nouns.get(i), Arrays.stream(best).mapToObj(parts::get).toList()));
    }
    return aligned;
  }

  private static boolean isAlignable(Word word) {
    return word.is("名詞")
        && word.spelling().length() <= MAX_KANJI
        && SPELLING.containsAll(word.spelling())
        && !JOINERS.contains(word.spelling().charAt(0))
        && !word.spelling().startsWith("々")
        && !word.spelling().contains("々々")
        && KATAKANA.containsAll(word.reading());
  }

  /** Returns every way to share the reading from {@code at} among the kanji from {@code index}. */
  private static List<List<Part>> splits(Word word, int index, int at) {
    String spelling = word.spelling();
    String reading = word.reading();
    List<List<Part>> splits = new ArrayList<>();
    if (index == spelling.length() && at == reading.length()) {
      splits.add(new ArrayList<>());
    }
    if (index == spelling.length()
        || at == reading.length()
        || NEVER_FIRST.indexOf(reading.charAt(at)) >= 0) {
      return splits;
    }
    char kanji = spelling.charAt(spelling.charAt(index) == '々' ? index - 1 : index);
    int longest = JOINERS.contains(kanji) ? 1 : MAX_KANA;
    for (int end = at + 1; end <= Math.min(reading.length(), at + longest); end++) {
      for (List<Part> rest : splits(word, index + 1, end)) {
        rest.add(0, new Part(kanji, reading.substring(at, end)));
        splits.add(rest);
      }
    }
    return splits;
  }

  private static double[] expectedCounts(List<List<int[]>> candidates, double[] weights) {
    double[] counts = new double[weights.length];
    for (List<int[]> ways : candidates) {
      double total = 0;
      for (int[] way : ways) {
        total += weight(way, weights);
      }
      for (int[] way : ways) {
        for (int part : way) {
          counts[part] += weight(way, weights) / total;
        }
      }
    }
    return counts;
  }

  private static double weight(int[] way, double[] weights) {
    double weight = 1;
    for (int part : way) {
      weight *= weights[part];
    }
    return weight;
  }
}
