package dev.translit.benchmarks.quality;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws our score beside those of ICU and the best peer, a row of dots for each set, as SVG. */
final class Chart {
  private static final int LEFT = 140;
  private static final int WIDTH = 560;
  private static final int TOP = 56;
  private static final int ROW = 16;

  private record Series(String chain, String colour) {}

  private static final List<Series> SERIES =
      List.of(
          new Series("icu", "#999999"),
          new Series(ScoreTable.BEST_PEER, "#e69f00"),
          new Series(ScoreTable.OURS, "#0072b2"));

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(ScoreTable table) {
    Chart chart = new Chart();
    int bottom = TOP + ROW * table.rows().size();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='11'>",
        LEFT + WIDTH + 24, bottom + 8);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add("<text x='%d' y='20' text-anchor='end' font-weight='bold'>MRR@10</text>", LEFT - 8);
    for (int i = 0; i < SERIES.size(); i++) {
      chart.dot(LEFT + 8 + 100 * i, 16, SERIES.get(i));
      chart.add("<text x='%d' y='20'>%s</text>", LEFT + 18 + 100 * i, SERIES.get(i).chain);
    }
    for (int tenth = 0; tenth <= 10; tenth += 2) {
      int x = LEFT + WIDTH * tenth / 10;
      chart.add("<path d='M%d %dV%d' stroke='#dddddd'/>", x, TOP - 10, bottom);
      chart.add("<text x='%d' y='%d' text-anchor='middle'>%.1f</text>", x, TOP - 14, tenth / 10.0);
    }
    int y = TOP;
    for (Map.Entry<String, Map<String, Score>> row :
        table.rows().entrySet().stream()
            .sorted(Comparator.comparingDouble(row -> -ours(row.getValue())))
            .toList()) {
      chart.row(y, row.getKey(), row.getValue());
      y += ROW;
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private static double ours(Map<String, Score> scores) {
    return scores.getOrDefault(ScoreTable.OURS, new Score(0, 0)).rank();
  }

  private void row(int y, String set, Map<String, Score> scores) {
    add(
        "<text x='%d' y='%d' text-anchor='end'>%s</text>",
        LEFT - 8, y + 4, set.replace("&", "&amp;").replace("<", "&lt;"));
    add("<path d='M%d %dh%d' stroke='#eeeeee'/>", LEFT, y, WIDTH);
    for (Series series : SERIES) {
      Score score = scores.get(series.chain);
      if (score != null) {
        dot(LEFT + (int) Math.round(WIDTH * score.rank()), y, series);
      }
    }
  }

  private void dot(int x, int y, Series series) {
    add("<circle cx='%d' cy='%d' r='4' fill='%s'/>", x, y, series.colour);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
