package dev.translit.cli;

import dev.translit.cli.LineIndex.Hit;
import dev.translit.internal.search.Looseness;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.lucene.internal.field.FieldQueries;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Says why a query does or does not match a text, by running its words against that text alone. */
final class MatchReport {
  private final Streams streams;
  private final MatchOptions match;
  private final QueryOptions options;

  MatchReport(Streams streams, MatchOptions match, QueryOptions options) {
    this.streams = streams;
    this.match = match;
    this.options = options;
  }

  /** Prints a verdict and a line for each word of the query, and returns whether it matches. */
  boolean print(String query, String text) throws IOException {
    Query whole = options.require(query, match);
    QueryText words = options.words(query);
    try (Analyzer analyzer = match.forLines();
        Progress progress = new Progress(streams);
        LineIndex index =
            new LineIndex(new ArrayDeque<>(List.of(text))::poll, analyzer, progress)) {
      StringBuilder lines = new StringBuilder();
      int found = 0;
      for (int i = 0; i < words.size(); i++) {
        Hit hit = find(index, words, i, match.searchOptions());
        found += hit == null ? 0 : 1;
        String reason = hit == null ? whyNot(index, words, i) : "matches " + describe(hit);
        lines.append("  ").append(Streams.harmless(typed(words, i) + " " + reason)).append('\n');
      }
      boolean matches = !index.search(whole, 1, false).isEmpty();
      streams.out().write(verdict(matches, found, words.size()) + "\n" + lines);
      return matches;
    }
  }

  private String verdict(boolean matches, int found, int words) {
    String count =
        String.format(
            Locale.ROOT, "%d of %d %s found", found, words, words == 1 ? "word" : "words");
    if (matches || found == 0) {
      return (matches ? "match: " : "no match: ") + count;
    }
    return "no match: "
        + count
        + (found == words && options.isPhrase() ? ", but not in a row" : ", and all are needed");
  }

  private String whyNot(LineIndex index, QueryText words, int i) throws IOException {
    if (i >= QueryText.MAX_SPELLED_WORDS) {
      return "is not in the text, and after word "
          + QueryText.MAX_SPELLED_WORDS
          + " no other spelling counts";
    }
    SearchOptions asked = match.searchOptions();
    QueryText alone = QueryText.of(typed(words, i));
    alone = words.isPrefix() && i == words.size() - 1 ? alone.asPrefix() : alone;
    Hit hit = find(index, alone, 0, asked);
    if (hit != null) {
      return "would match " + describe(hit) + ", but another word of the query takes that";
    }
    hit = find(index, alone, 0, asked.withMinSimilarity(0));
    if (hit != null && hit.similarity().orElseThrow() >= asked.leastSimilarity()) {
      return "is a weak spelling of " + describe(hit) + ", and no other word supports it";
    }
    if (hit != null) {
      return "is closest to "
          + describe(hit)
          + ", below --min-similarity "
          + asked.leastSimilarity();
    }
    hit = find(index, alone, 0, asked.withLooseness(Looseness.HIGH));
    return hit == null
        ? "is like no word of the text"
        : "would match " + describe(hit) + " with --looseness high";
  }

  private static @Nullable Hit find(LineIndex index, QueryText words, int i, SearchOptions options)
      throws IOException {
    if (i >= words.size()) {
      return null;
    }
    List<Hit> hits =
        index.search(new FieldQueries(options).word(LineIndex.FIELD, words, i), 1, true);
    return hits.isEmpty() ? null : hits.get(0);
  }

  private static String typed(QueryText words, int i) {
    return words.text().substring(words.startOffset(i), words.endOffset(i));
  }

  private static String describe(Hit hit) {
    String marks =
        hit.marks().stream()
            .map(mark -> mark.of(hit.line()))
            .distinct()
            .collect(Collectors.joining("] [", "[", "]"));
    return marks + " at " + Similarities.format(hit.similarity().orElseThrow());
  }
}
