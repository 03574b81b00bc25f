package dev.translit.cli;

import static dev.translit.cli.Run.ok;
import static dev.translit.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SearchTest {
  private static final String LINES = "Нови Пазар\n\nЛондон\nНови Сад, Дунав\n";

  @Test
  void printsTheBestLineFirstAndWhole() {
    assertEquals(
        ok("4: Нови Сад, Дунав\t[Нови Сад]\n1: Нови Пазар\t[Нови]\n"),
        piped(LINES, "search", "-", "novi sad"));
  }

  @Test
  void optionsNarrowTheHits() {
    Run best = ok("4: Нови Сад, Дунав\t[Нови] [Дунав]\n");
    assertEquals(best, piped(LINES, "search", "--all", "-", "novi", "dunav"));
    assertEquals(best, piped(LINES, "search", "-", "novi", "dunav", "-n", "1"));
  }

  @Test
  void marksInColourOnATerminal() {
    byte[] lines = LINES.getBytes(UTF_8);
    assertEquals(
        ok("4: \033[1;31mНови Сад\033[0m, Дунав\n"),
        Run.of(lines, true, "search", "--all", "-", "novi sad"));
    assertEquals(
        ok("3: Лондон\t[Лондон]\n"), Run.of(lines, true, "search", "--color=never", "-", "london"));
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertEquals(
        ok("1: \\x1b]0;\\x07\tЛондон \\x9b\t[Лондон]\n"),
        piped("\033]0;\007\tЛондон \u009B", "search", "-", "london"));
  }

  @Test
  void findsAWordInsideColourCodes() {
    assertEquals(
        ok("1: \\x1b[32mЛондон\\x1b[0m\t[Лондон]\n"),
        piped("\033[32mЛондон\033[0m", "search", "-", "london"));
  }

  @Test
  void noHitExitsWithOne() {
    assertEquals(new Run(1, "", ""), piped(LINES, "search", "-", "tokyo"));
    assertEquals(new Run(1, "", ""), piped("", "search", "-", "tokyo"));
  }

  @Test
  void aLongQueryIsNotRefused() {
    StringBuilder query = new StringBuilder("london");
    for (int i = 0; i < 2000; i++) {
      query.append(" ").append(i);
    }
    assertEquals(ok("3: Лондон\t[Лондон]\n"), piped(LINES, "search", "-", query.toString()));
  }
}
