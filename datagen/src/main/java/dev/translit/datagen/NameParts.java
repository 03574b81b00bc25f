package dev.translit.datagen;

import dev.translit.datagen.Ipadic.Word;
import dev.translit.datagen.KanjiAlignment.Aligned;
import dev.translit.datagen.KanjiAlignment.Part;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Generates the model behind core's {@code KanjiReadings}: how likely each reading of a kanji is at
 * the start, in the middle and at the end of a name, and how well two readings go together. The
 * latter depends on their sound classes, which capture that Chinese readings keep together and that
 * voicing (rendaku) comes after ン but seldom after a voiced sound.
 */
final class NameParts {
  private static final int FIRST = 0;
  private static final int MIDDLE = 1;
  private static final int LAST = 2;
  private static final int POSITIONS = 3;

  /** A sound class is whether a reading is Chinese, one of four heads and one of four tails. */
  private static final int ENDS = 4;

  private static final int SOUND_CLASSES = 2 * ENDS * ENDS;

  private static final String PLAIN = "カキクケコサシスセソタチツテトハヒフヘホ";
  private static final String VOICED = "ガギグゲゴザジズゼゾダヂヅデドバビブベボ";
  private static final String HALF_VOICED = "パピプペポ";

  /** Costs are negative natural logarithms, times this. */
  private static final double SCALE = 8;

  /** How many names' worth of trust goes to a kanji's readings in other positions. */
  private static final double PRIOR = 3;

  /** The share of a reading that is voiced, or not, when the other form is all that was seen. */
  private static final double RENDAKU = 0.25;

  private static final double RAREST = 0.0005;

  /** For each kanji and reading, its weight in each position. */
  private final Map<Character, Map<String, double[]>> counts = new TreeMap<>();

  private final Set<Part> chinese = new HashSet<>();

  /** The weight of each tail before each head, both with whether they are Chinese. */
  private final double[][] pairs = new double[2 * ENDS][2 * ENDS];

  private NameParts(List<Aligned> words) {
    for (Aligned aligned : words) {
      // Nouns that make verbs and adjectives are nearly all Chinese loans.
      if (aligned.word().is("サ変接続") || aligned.word().is("形容動詞語幹")) {
        chinese.addAll(aligned.parts());
      }
    }
    for (Aligned aligned : words) {
      List<Part> parts = aligned.parts();
      for (int i = 0; i < parts.size(); i++) {
        Part part = parts.get(i);
        int position = i == 0 ? FIRST : i == parts.size() - 1 ? LAST : MIDDLE;
        counts.computeIfAbsent(part.kanji(), k -> new TreeMap<>())
                .computeIfAbsent(part.reading(), k -> new double[POSITIONS])[position] +=
            weight(aligned.word());
      }
    }
    for (Aligned aligned : words) {
      List<Part> parts = aligned.parts();
      for (int i = 1; i < parts.size(); i++) {
        pairs[tail(soundClass(parts.get(i - 1)))][head(soundClass(parts.get(i)))] +=
            weight(aligned.word());
      }
    }
  }

  static byte[] generate(List<Aligned> words) {
    NameParts model = new NameParts(words);
    LexiconFile file = new LexiconFile();
    model.counts.forEach(
        (kanji, readings) -> {
          for (int position = 0; position < POSITIONS; position++) {
            model.add(file, kanji, readings, position);
          }
        });
    return file.toBytes(Collections.nCopies(1 + POSITIONS * SOUND_CLASSES, 0), model::connection);
  }

  /** Returns how much a word says about names. */
  private static double weight(Word word) {
    if (word.is("人名-姓")) {
      return 1;
    }
    if (word.is("地域")) {
      return 0.2;
    }
    return word.is("人名-名") ? 0.1 : 0.04;
  }

  private void add(LexiconFile file, char kanji, Map<String, double[]> readings, int position) {
    Map<String, Double> shares = new TreeMap<>();
    readings.forEach(
        (reading, seen) -> {
          if (position != FIRST) {
            double anywhere = seen[FIRST] + seen[MIDDLE] + seen[LAST];
            shares.merge(reading, anywhere, Double::sum);
            shares.merge(swap(reading, PLAIN, VOICED), RENDAKU * anywhere, Double::sum);
            shares.merge(swap(reading, VOICED, PLAIN), RENDAKU * anywhere, Double::sum);
          } else {
            String plain = swap(reading, VOICED, PLAIN);
            shares.merge(reading, seen[FIRST], Double::sum);
            shares.merge(reading, RENDAKU * (seen[MIDDLE] + seen[LAST]), Double::sum);
            shares.merge(plain, seen[MIDDLE] + seen[LAST], Double::sum);
          }
        });
    shares.keySet().removeIf(reading -> position == LAST && reading.endsWith("ッ"));
    double allShares = sum(shares);
    Map<String, Double> weights = new TreeMap<>();
    shares.forEach(
        (reading, share) -> {
          double[] seen = readings.getOrDefault(reading, new double[POSITIONS]);
          weights.put(reading, seen[position] + PRIOR * share / allShares);
        });
    double total = sum(weights);
    weights.forEach(
        (reading, weight) -> {
          int context = 1 + position * SOUND_CLASSES + soundClass(new Part(kanji, reading));
          if (weight / total >= RAREST) {
            file.add(String.valueOf(kanji), reading, context, cost(weight / total));
          }
        });
  }

  private int soundClass(Part part) {
    String reading = part.reading();
    String plain = swap(reading, VOICED, PLAIN);
    char first = reading.charAt(0);
    char last = reading.charAt(reading.length() - 1);
    boolean isChinese =
        reading.matches(".[ャュョ].?|.[ンッ]|[^オ]ウ")
            || (reading.matches(".[イウキクチツ]?")
                && (chinese.contains(part) || chinese.contains(new Part(part.kanji(), plain))));
    int head = PLAIN.indexOf(first) >= 0 ? 1 : HALF_VOICED.indexOf(first) >= 0 ? 2 : 0;
    if (!plain.equals(reading) && counts.getOrDefault(part.kanji(), Map.of()).containsKey(plain)) {
      head = 3;
    }
    int tail = last == 'ン' ? 1 : last == 'ッ' ? 2 : VOICED.indexOf(last) >= 0 ? 3 : 0;
    return ((isChinese ? ENDS : 0) + head) * ENDS + tail;
  }

  private static int head(int soundClass) {
    return soundClass / ENDS;
  }

  private static int tail(int soundClass) {
    return soundClass / (ENDS * ENDS) * ENDS + soundClass % ENDS;
  }

  /** Returns how much rarer two contexts are side by side than they would be by chance. */
  private int connection(int before, int after) {
    if (before == 0 || after == 0) {
      return 0;
    }
    int tail = tail((before - 1) % SOUND_CLASSES);
    int head = head((after - 1) % SOUND_CLASSES);
    double tails = 0;
    double heads = 0;
    double all = 0;
    for (int t = 0; t < pairs.length; t++) {
      for (int h = 0; h < pairs.length; h++) {
        tails += t == tail ? pairs[t][h] : 0;
        heads += h == head ? pairs[t][h] : 0;
        all += pairs[t][h];
      }
    }
    return cost((pairs[tail][head] + 1) / (tails * heads / all + 1));
  }

  /** Returns a reading with its first kana moved from one series to the other, if it is in it. */
  private static String swap(String reading, String from, String to) {
    int index = from.indexOf(reading.charAt(0));
    return index < 0 ? reading : to.charAt(index) + reading.substring(1);
  }

  private static double sum(Map<String, Double> weights) {
    return weights.values().stream().reduce(0.0, Double::sum);
  }

  private static int cost(double probability) {
    return (int) Math.round(-SCALE * StrictMath.log(probability));
  }
}
