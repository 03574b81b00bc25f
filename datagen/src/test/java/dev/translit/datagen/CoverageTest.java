package dev.translit.datagen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.UnicodeSet;
import dev.translit.internal.engine.Engine;
import dev.translit.internal.engine.Options;
import dev.translit.internal.engine.Profile;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Romanizes each letter and digit of current Unicode on its own. */
class CoverageTest {
  private final Engine engine = new Engine(Options.of(Profile.AUTO), false);

  static List<Script> scripts() {
    return Arrays.stream(Script.values()).filter(Script::hasLetters).toList();
  }

  /** A character that vanishes is not counted, so that dropping letters cannot raise the share. */
  @Test
  void atLeast97PercentComeOutAsAscii() {
    Map<Script, Double> shares = new TreeMap<>();
    for (Script script : scripts()) {
      UnicodeSet characters = characters(script);
      long covered =
          characters.stream().map(engine::romanize).filter(CoverageTest::isAsciiText).count();
      shares.put(script, (double) covered / characters.size());
    }
    double mean = shares.values().stream().mapToDouble(share -> share).average().orElseThrow();
    assertTrue(mean >= 0.97, () -> "the mean is " + mean + ": " + shares);
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void noLetterBecomesAWildcard(Script script) {
    assertEquals(
        List.of(),
        characters(script).stream().filter(c -> engine.romanize(c).matches(".*[?*].*")).toList());
  }

  private static UnicodeSet characters(Script script) {
    return new UnicodeSet("[[:sc=" + script.id() + ":]&[[:L:][:Nd:]]]");
  }

  private static boolean isAsciiText(String text) {
    return !text.isEmpty() && Unicode.isAscii(text.toCharArray(), 0, text.length());
  }
}
