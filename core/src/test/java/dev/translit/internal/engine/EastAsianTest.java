package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Transliterator;
import dev.translit.internal.romanize.Output;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the files of examples cannot show for Han, kana and Hangul: units, tones and odd input. */
class EastAsianTest {
  @ParameterizedTest
  @CsvSource({
    "zh, 北京, 北=bei|= |京=jing",
    "ja, ちょっとー, ちょ=cho|っ=t|と=to|ー=",
    "ja-readings, 東京タワーに, 東京=toukyou|タ=ta|ワ=wa|ー=|に=ni",
    "ja-readings, 座って, 座っ=suwat|て=te",
    "ko, 서울, 서=seo|= |울=ul",
    "ko-rr, 종로, 종=jong|로=no"
  })
  void unitsAreSyllablesOrWords(String lang, String text, String expected) {
    Output out = new Engine(Options.of(lang), true).romanize(text.toCharArray(), 0, text.length());
    StringJoiner units = new StringJoiner("|");
    for (int i = 0; i < out.units(); i++) {
      units.add(
          text.substring(out.sourceStart(i), out.sourceEnd(i))
              + "="
              + out.toString().substring(out.outputStart(i), out.outputEnd(i)));
    }
    assertEquals(expected, units.toString());
  }

  @ParameterizedTest
  @CsvSource({"北京, běi jīng", "银行, yín háng", "女, nǚ", "㐀𠀀, qiū hē", "〇, líng", "人々, rén rén"})
  void tonesAreMarked(String text, String expected) {
    assertEquals(expected, Transliterator.builder().tones(true).build().transliterate(text));
  }

  @Test
  void aLongRunIsReadLikeAShortOne() {
    Engine engine = new Engine(Options.of("ja-readings"), false);
    assertEquals(
        "toukyouniitteoosakawomite".repeat(500), engine.romanize("東京に行って大阪を見て".repeat(500)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "ja", "ja-kunrei", "ja-readings", "ko-rr"})
  void anyMixtureBecomesAsciiAndIsCovered(String lang) {
    int[] pool =
        "東京行银長座々〻〆〇𠀀っッてゃーゝゞ〱〵ンヶ𛀂한국값이ᄋᆞᆫᅟㄅㄧ\u3099\u200d\ufe00\udb40\udd00".codePoints().toArray();
    Engine engine = new Engine(Options.of(lang), true);
    Random random = new Random(3);
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      // Every tenth text is one Japanese run, longer than the window of the dictionary search.
      boolean isLong = round % 10 == 0;
      random
          .ints(isLong ? 600 : 1 + random.nextInt(8), 0, isLong ? 23 : pool.length)
          .forEach(i -> text.appendCodePoint(pool[i]));
      Output out = engine.romanize(text.toString().toCharArray(), 0, text.length());
      assertTrue(out.toString().matches("[a-z -]*"), text + " gave " + out);
      assertEquals(text.length(), out.sourceEnd(out.units() - 1), text.toString());
      assertEquals(out.length(), out.outputEnd(out.units() - 1), text.toString());
    }
  }
}
