package dev.translit.benchmarks.search;

import dev.translit.benchmarks.quality.Score;
import dev.translit.benchmarks.quality.ScoreTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the field's mean score beside that of each corpus's best peer, two bars a task, as SVG. */
final class Chart {
  private static final int LEFT = 210;
  private static final int WIDTH = 460;
  private static final int TOP = 52;
  private static final int BAR = 12;
  private static final int ROW = 36;

  private record Series(String column, String label, String colour) {}

  private static final List<Series> SERIES =
      List.of(
          new Series("field", "the translit field", "#0072b2"),
          new Series(ScoreTable.BEST_PEER, "the best peer for each corpus", "#e69f00"));

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(Map<Task, ScoreTable> tables) {
    Chart chart = new Chart();
    int bottom = TOP + ROW * tables.size();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        LEFT + WIDTH + 40, bottom + 4);
    chart.add("<title>Search quality by task, as MRR@10 unless a task names another score</title>");
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add("<text x='%d' y='20' text-anchor='end' font-weight='bold'>MRR@10</text>", LEFT - 8);
    for (int i = 0; i < SERIES.size(); i++) {
      chart.bar(LEFT + 140 * i, 10, BAR, SERIES.get(i), SERIES.get(i).label);
    }
    for (int tenth = 0; tenth <= 10; tenth += 2) {
      int x = LEFT + WIDTH * tenth / 10;
      chart.add("<path d='M%d %dV%d' stroke='#dddddd'/>", x, TOP - 6, bottom - 6);
      chart.add("<text x='%d' y='%d' text-anchor='middle'>%.1f</text>", x, TOP - 10, tenth / 10.0);
    }
    int y = TOP;
    for (Map.Entry<Task, ScoreTable> table : tables.entrySet()) {
      chart.row(y, table.getKey(), table.getValue().means());
      y += ROW;
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void row(int y, Task task, Map<String, Score> means) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + BAR + 4, title(task));
    for (int i = 0; i < SERIES.size(); i++) {
      Score score = means.get(SERIES.get(i).column);
      if (score != null) {
        String figure = String.format(Locale.ROOT, "%.2f", score.rank());
        bar(LEFT, y + BAR * i, (int) Math.round(WIDTH * score.rank()), SERIES.get(i), figure);
      }
    }
  }

  private static String title(Task task) {
    return switch (task) {
      case NAMES -> "Full names";
      case NEWS_DEFAULT -> "Names in news, no setting (F1)";
      case ACROSS -> "Between two other scripts";
      case ROMANIZED -> "Romanized sentences";
      case PASSAGES -> "Questions on passages";
      case NAMES_AND -> "Full names, operator AND";
      case TYPOS -> "Names with a typo";
      case TYPING -> "Names as you type";
      case BACK -> "Native query, Latin names";
      case WORDS -> "Single words";
      case WORDS_AND -> "Single words, operator AND";
      case NEWS -> "Names in news (F1)";
      case KINDS -> "Chat, brands, sister languages";
      case SAME_NAME -> "Same name or not (accuracy)";
      case PAIRS -> "Small sets";
    };
  }

  private void bar(int x, int y, int width, Series series, String text) {
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
        x, y, width, BAR - 1, series.colour);
    add("<text x='%d' y='%d' font-size='11'>%s</text>", x + width + 4, y + BAR - 2, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
