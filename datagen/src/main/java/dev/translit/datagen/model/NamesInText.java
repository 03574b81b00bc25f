package dev.translit.datagen.model;

import dev.translit.internal.index.Clusters;
import dev.translit.internal.search.lookup.Penalty;
import dev.translit.internal.search.spelling.Affixes;
import dev.translit.internal.search.spelling.Affixes.Endings;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/**
 * Names of one alphabet as an index holds them, and every way to read a name out of that: as a
 * word, across a space, without an affix, or inside unspaced text.
 *
 * <p>The names and their spaces are real. The sentences are made, and assume that half of the names
 * stand in a sentence, and that half of its words take an affix if their script has any.
 */
final class NamesInText {
  private static final int WORDS_PER_SENTENCE = 12;
  private static final int MAX_CLUSTERS = 7;
  private static final int MIN_STEM_LENGTH = 3;

  /** The folded words of a name in its own script, and in Latin letters. */
  record Name(List<String> words, List<String> latin) {}

  /** A place in the document of a name, and what is to be said against it. */
  record Occurrence(int name, List<Penalty> penalties) {}

  private final NavigableMap<String, List<Occurrence>> occurrences = new TreeMap<>();
  private final Random random = new Random(0);

  /** Takes the ordinary words that sentences are made of, the most frequent first. */
  NamesInText(List<Name> names, List<String> vocabulary) {
    for (int i = 0; i < names.size(); i++) {
      List<String> words = names.get(i).words();
      boolean alone = random.nextBoolean();
      read(i, alone ? words : sentence(words, vocabulary), alone);
    }
  }

  /** Returns the places of each text. */
  NavigableMap<String, List<Occurrence>> occurrences() {
    return occurrences;
  }

  private List<String> sentence(List<String> name, List<String> vocabulary) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < WORDS_PER_SENTENCE; i++) {
      // Zipf's law: the logarithm of the rank is uniform.
      words.add(vocabulary.get((int) StrictMath.pow(vocabulary.size(), random.nextDouble()) - 1));
    }
    words.addAll(random.nextInt(words.size()), name);
    words.replaceAll(word -> random.nextBoolean() ? inflect(word) : word);
    Script script = scriptOf(name.get(0));
    return script == Script.HAN || script == Script.THAI ? List.of(String.join("", words)) : words;
  }

  private String inflect(String word) {
    List<String> forms = new ArrayList<>();
    Affixes.prefixes(scriptOf(word)).forEach(clitic -> forms.add(clitic + word));
    for (Endings endings : Affixes.endings(scriptOf(word))) {
      if (word.endsWith(endings.replaced())) {
        String stem = word.substring(0, word.length() - endings.replaced().length());
        endings.written().forEach(ending -> forms.add(stem + ending));
      }
    }
    return forms.isEmpty() ? word : forms.get(random.nextInt(forms.size()));
  }

  private void read(int name, List<String> words, boolean alone) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      add(word, name);
      if (i > 0) {
        add(words.get(i - 1) + word, name, Penalty.SPLIT);
      }
      // Each kind of match is set against plain ones in as many documents.
      if (!alone) {
        readAffixes(name, word);
      }
      if (!alone && Clusters.isUnspaced(scriptOf(word))) {
        readInside(name, word);
      }
    }
  }

  private void readAffixes(int name, String word) {
    Script script = scriptOf(word);
    int least = script == Script.HANGUL ? 1 : MIN_STEM_LENGTH;
    for (String clitic : Affixes.prefixes(script)) {
      if (word.startsWith(clitic) && word.length() > clitic.length() + 1) {
        add(word.substring(clitic.length()), name, Penalty.CLITIC);
      }
    }
    for (Endings endings : Affixes.endings(script)) {
      for (String ending : endings.written()) {
        int stem = word.length() - ending.length();
        if (word.endsWith(ending) && stem >= least) {
          add(word.substring(0, stem) + endings.replaced(), name, Penalty.ENDING);
        }
      }
    }
  }

  private void readInside(int name, String word) {
    char[] chars = word.toCharArray();
    for (int start = 0; start < chars.length; start = Clusters.end(chars, start, chars.length)) {
      for (int end = start, size = 1; end < chars.length && size <= MAX_CLUSTERS; size++) {
        end = Clusters.end(chars, end, chars.length);
        if (end - start < chars.length) {
          String text = word.substring(start, end);
          add(text, name, Penalty.inside(text, size).toArray(new Penalty[0]));
        }
      }
    }
  }

  private void add(String text, int name, Penalty... penalties) {
    occurrences
        .computeIfAbsent(text, key -> new ArrayList<>())
        .add(new Occurrence(name, List.of(penalties)));
  }

  private static Script scriptOf(String word) {
    return Unicode.script(word.codePointAt(0));
  }
}
