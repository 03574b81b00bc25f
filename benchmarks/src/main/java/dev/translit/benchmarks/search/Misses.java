package dev.translit.benchmarks.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.search.ScoreDoc;

/** Describes what a query wanted and what it found, each with its score. */
final class Misses {
  private static final int SHOWN = 3;

  private Misses() {}

  static String describe(Task task, Question question, ScoreDoc[] hits, List<String> documents) {
    Map<Integer, Float> scores = new HashMap<>();
    Arrays.stream(hits).forEach(hit -> scores.put(hit.doc, hit.score));
    // Where the set of hits counts, the right ones that were found are of no interest.
    Stream<Integer> wanted =
        question.right().stream()
            .sorted()
            .filter(doc -> !task.scoresTheSet() || !scores.containsKey(doc));
    Stream<Integer> wrong =
        Arrays.stream(hits).map(hit -> hit.doc).filter(doc -> !question.right().contains(doc));
    return question.text()
        + "\twants "
        + list(wanted, scores, documents)
        + "\tfinds "
        + list(wrong, scores, documents);
  }

  private static List<String> list(
      Stream<Integer> docs, Map<Integer, Float> scores, List<String> documents) {
    return docs.limit(SHOWN)
        .map(
            doc ->
                documents.get(doc)
                    + (scores.containsKey(doc)
                        ? String.format(Locale.ROOT, " %.3f", scores.get(doc))
                        : ""))
        .toList();
  }
}
