package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.internal.romanize.Output;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the files of examples cannot show: units, and text that is no word at all. */
class BrahmicTest {
  private final Engine engine = new Engine(Options.of(Profile.AUTO), true);

  @ParameterizedTest
  @CsvSource({
    "नमस्ते, न=na|म=ma|स्ते=ste",
    "हिंदी२, हिं=hin|दी=di|२=2",
    "ਸਰਦਾਰ, ਸ=sa|ਰ=r|ਦਾ=da|ਰ=r",
    "வணக்கம், வ=va|ண=na|க்=k|க=ka|ம்=m",
    "ꦲꦏ꧀ꦲꦏ꧀, ꦲ=ha|ꦏ꧀=k|ꦲ=ha|ꦏ꧀=k",
    "ལྷ་ས, ལྷ=lha|་=|= |ས=sa",
    "ᨩ᩠ᨿᨦᩁᩣ᩠ᨿ, ᨩ᩠ᨿᨦ=chiang|ᩁᩣ᩠ᨿ=rai"
  })
  void cutsWordsIntoUnits(String word, String expected) {
    Output out = engine.romanize(word.toCharArray(), 0, word.length());
    StringJoiner units = new StringJoiner("|");
    for (int unit = 0; unit < out.units(); unit++) {
      String source = word.substring(out.sourceStart(unit), out.sourceEnd(unit));
      units.add(
          source + "=" + out.toString().substring(out.outputStart(unit), out.outputEnd(unit)));
    }
    assertEquals(expected, units.toString());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_ALL,
      names =
          "DEVANAGARI|BENGALI|GURMUKHI|GUJARATI|ORIYA|TAMIL|TELUGU|KANNADA|MALAYALAM|SINHALA"
              + "|MEETEI_MAYEK|TIBETAN|TAI_THAM|BALINESE|BUGINESE|CHAM|JAVANESE|SUNDANESE|TAGALOG")
  void turnsAnyOrderOfLettersAndMarksIntoAscii(Script script) {
    int[] letters =
        IntStream.concat(
                IntStream.of(0x200C, 0x200D),
                IntStream.range(0, 0x20000)
                    .filter(c -> Unicode.script(c) == script)
                    .filter(c -> Unicode.is(c, Unicode.LETTER | Unicode.MARK | Unicode.DIGIT)))
            .toArray();
    Random random = new Random(script.index());
    for (int round = 0; round < 3000; round++) {
      StringBuilder built = new StringBuilder();
      random.ints(1 + round % 7, 0, letters.length).forEach(i -> built.appendCodePoint(letters[i]));
      String text = built.toString();
      Output out = engine.romanize(text.toCharArray(), 0, text.length());
      assertTrue(out.toString().matches("[a-z0-9']*"), text + " gave " + out);
      assertEquals(text.length(), out.sourceEnd(out.units() - 1), text);
      assertEquals(out.length(), out.outputEnd(out.units() - 1), text);
      for (int unit = 0; unit < out.units(); unit++) {
        assertFalse(out.sourceEnd(unit) < out.sourceStart(unit), text);
      }
    }
  }
}
