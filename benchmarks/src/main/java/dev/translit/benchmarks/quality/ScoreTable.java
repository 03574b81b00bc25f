package dev.translit.benchmarks.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores by set and chain. Once there are peers, a last column has the best of them for each set.
 */
final class ScoreTable {
  static final String OURS = "translit";
  static final String BEST_PEER = "best peer";

  private final Map<String, Map<String, Score>> bySet = new LinkedHashMap<>();

  void put(String set, String chain, Score score) {
    Map<String, Score> row = bySet.computeIfAbsent(set, key -> new LinkedHashMap<>());
    row.put(chain, score);
    Score best = row.remove(BEST_PEER);
    if (!chain.startsWith(OURS) && (best == null || score.rank() > best.rank())) {
      best = score;
    }
    if (best != null) {
      row.put(BEST_PEER, best);
    }
  }

  /** Returns the scores of each set, by chain. */
  Map<String, Map<String, Score>> rows() {
    return bySet;
  }

  String toMarkdown() {
    Map<String, List<Score>> columns = new LinkedHashMap<>();
    StringBuilder rows = new StringBuilder();
    bySet.forEach(
        (set, row) -> {
          row.forEach(
              (chain, score) ->
                  columns.computeIfAbsent(chain, key -> new ArrayList<>()).add(score));
          rows.append(line(set, row.values()));
        });
    return line("set", columns.keySet())
        + "|---".repeat(columns.size() + 1)
        + "|\n"
        + rows
        + line("mean", columns.values().stream().map(Score::mean).toList());
  }

  private static String line(String head, Iterable<?> cells) {
    StringBuilder line = new StringBuilder("| ").append(head);
    cells.forEach(cell -> line.append(" | ").append(cell));
    return line.append(" |\n").toString();
  }
}
