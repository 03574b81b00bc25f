package dev.translit.lucene.server.field;

import dev.translit.internal.search.QueryText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The {@code synonyms} of a mapping. In {@code "moscow, москва"} each finds the other, and in
 * {@code "bob => robert"} the left finds the right.
 *
 * <p>A server builds this again at every change of the mapping, and keeps it for every index. So it
 * holds only the rules' own text and eight bytes a synonym, and reads a rule again when it applies.
 */
final class SynonymRules implements SynonymSource {
  private static final String ARROW = "=>";
  private static final int MAX_RULES = 10_000;
  private static final int MAX_ENTRIES = 32;
  private static final int MAX_WORDS = 8;

  private record Rule(List<QueryText> sources, List<QueryText> targets) {}

  private final List<?> rules;

  /** For each source, the hash of its folded words and under that its rule's index; sorted. */
  private final long[] bySource;

  SynonymRules(List<?> rules) {
    if (rules.size() > MAX_RULES) {
      throw new IllegalArgumentException(
          "[synonyms] takes up to " + MAX_RULES + " rules; put more in a [search_analyzer]");
    }
    this.rules = rules;
    LongStream.Builder keys = LongStream.builder();
    for (int i = 0; i < rules.size(); i++) {
      try {
        for (QueryText source : parse(rules.get(i)).sources) {
          keys.add(key(words(source)) | i);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "[synonyms], rule " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    bySource = keys.build().sorted().distinct().toArray();
  }

  private static long key(List<String> words) {
    return (long) words.hashCode() << Integer.SIZE;
  }

  private static Rule parse(Object rule) {
    String[] sides = rule instanceof String text ? text.split(ARROW, -1) : new String[0];
    if (sides.length == 0 || sides.length > 2 || (sides.length == 1 && !sides[0].contains(","))) {
      throw new IllegalArgumentException("write it as \"a, b\" or \"a => b\"");
    }
    List<QueryText> targets = entries(sides[sides.length - 1]);
    return new Rule(sides.length == 1 ? targets : entries(sides[0]), targets);
  }

  private static List<QueryText> entries(String side) {
    List<QueryText> entries = new ArrayList<>();
    for (String entry : side.split(",", -1)) {
      QueryText words = QueryText.of(entry.strip());
      if (words.size() == 0 || words.size() > MAX_WORDS) {
        throw new IllegalArgumentException("each synonym needs 1 to " + MAX_WORDS + " words");
      }
      entries.add(words);
    }
    if (entries.size() > MAX_ENTRIES) {
      throw new IllegalArgumentException("a rule takes up to " + MAX_ENTRIES + " synonyms");
    }
    return entries;
  }

  @Override
  public List<Synonym> find(QueryText text) {
    List<String> words = words(text);
    List<Synonym> found = new ArrayList<>();
    for (int from = 0; from < Math.min(words.size(), QueryText.MAX_SPELLED_WORDS); from++) {
      for (int to = from + 1; to <= Math.min(from + MAX_WORDS, words.size()); to++) {
        for (String replacement : replacements(words.subList(from, to))) {
          found.add(new Synonym(from, to, replacement));
        }
      }
    }
    return found;
  }

  private Set<String> replacements(List<String> source) {
    Set<String> found = new LinkedHashSet<>();
    long key = key(source);
    // One more than a query may have is enough for it to be refused.
    for (int at = -Arrays.binarySearch(bySource, key - 1) - 1;
        at < bySource.length
            && bySource[at] >> Integer.SIZE == key >> Integer.SIZE
            && found.size() <= QueryReader.MAX_SYNONYMS;
        at++) {
      Rule rule = parse(rules.get((int) bySource[at]));
      if (rule.sources.stream().anyMatch(entry -> words(entry).equals(source))) {
        rule.targets.stream()
            .filter(target -> !words(target).equals(source))
            .forEach(target -> found.add(target.text()));
      }
    }
    return found;
  }

  private static List<String> words(QueryText text) {
    return IntStream.range(0, text.size()).mapToObj(text::word).toList();
  }
}
