package dev.translit.cli;

import static dev.translit.cli.Run.ok;
import static dev.translit.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Translit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @ParameterizedTest
  @CsvSource({
    "text,                        Київ і Львів,  Kyiv i Lviv",
    "text --lang de,              München,       Muenchen",
    "text --tones,                北京,          běi jīng",
    "text,                        @pom.xml,      @pom.xml",
    "text --,                     -да,           -da",
    "slug -l de --separator _,    Ärger im Büro, aerger_im_buero",
    "slug --max-length 9,         Ärger im Büro, arger-im",
    "filename --lang de,          ../Ärger.txt,  Aerger.txt",
    "reverse --lang ru,           Moskva,        Москва"
  })
  void convertsArgumentsOrLines(String command, String text, String result) {
    assertEquals(ok(result + "\n"), piped("", (command + " " + text).split(" ")));
    assertEquals(ok(result + "\n" + result + "\n"), piped(text + "\n" + text, command.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "text --lang dee,             did you mean [de]?",
    "filename --lang dee,         did you mean [de]?",
    "reverse --lang de,           '[el, ru, uk]'",
    "reverse Moskva,              --lang",
    "text --encoding klingon,     unknown --encoding [klingon]",
    "text -5x,                    put -- before",
    "slug --max-length 0,         1 or more",
    "search missing.txt a,        missing.txt",
    "search - ?!,                 no word",
    "search - a --looseness some, normal",
    "search - a -n 0,             --limit",
    "search -,                    QUERY",
    "serach,                      translit search"
  })
  void aMistakeGetsAMessageAndNoStackTrace(String command, String hint) {
    Run run = piped("", command.split(" "));
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().startsWith("translit: ") && run.err().contains(hint), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }

  @Test
  void controlCharactersDoNotReachATerminal() {
    assertEquals(ok("a\\x1b[2J\nb\n"), Run.of(new byte[0], true, "text", "a\033[2J\nb"));
    assertEquals(ok("a\033[2J\n"), piped("", "text", "a\033[2J"));
    assertTrue(piped("", "text", "--lang", "\033[2J").err().contains("[\\x1b[2J]"));
  }

  @Test
  void langsPrintsAProfileALine() {
    String out = piped("", "langs").out();
    assertEquals(Translit.listLangs(), out.lines().map(line -> line.split("\t", -1)[0]).toList());
    assertTrue(out.contains("\nde\tGerman\t"), out);
  }

  @Test
  void explainChoosesForEachWord() {
    String out = piped("", "explain", "Ужгород, Україна").out();
    String terms = "  index  .+\n  search  .+\n";
    String expected =
        "Ужгород\n  profile    ru .*\n  romanized  Uzhgorod\n"
            + terms
            + "Україна\n  profile    uk .*\n  romanized  Ukraina\n"
            + terms;
    assertTrue(out.matches(expected), out);
  }

  @Test
  void helpGoesToStandardOutput() {
    Run run = piped("", "slug", "--help");
    assertEquals(ok(run.out()), run);
    assertTrue(run.out().startsWith("Usage: translit slug"), run.out());
  }
}
