package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugifierTest {
  private final Slugifier.Builder builder = Slugifier.builder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          none | 北京烤鸭                   | bei-jing-kao-ya
          none | 대한민국                   | dae-han-min-gug
          de   | Ärger im Büro              | aerger-im-buero
          none | --Hello,  World_2.0!       | hello-world-2-0
          none | Don’t 'quote' me           | dont-quote-me
          auto | Київ😀Львів                | kyiv-lviv
          none | ?! 😀                      | ""
          """)
  void joinsWords(String lang, String text, String slug) {
    assertEquals(slug, Translit.slugify(text, lang));
  }

  @Test
  void takesASeparatorAndKeepsCase() {
    builder.lang(Lang.DE).separator("_").lowerCase(false);
    assertEquals("Aerger_im_Buero", builder.build().slugify("Ärger im Büro"));
  }

  @ParameterizedTest
  @CsvSource({"2,on", "3,one", "7,one", "8,one--two", "14,one--two", "15,one--two--three"})
  void cutsAtAWordBoundary(int maxLength, String slug) {
    assertEquals(
        slug, builder.separator("--").maxLength(maxLength).build().apply("one two three a"));
  }

  @Test
  void toneMarksDoNotCutWords() {
    builder.transliterator(Transliterator.builder().tones(true).build());
    assertEquals("bei-jing", builder.build().slugify("北京"));
  }

  @Test
  void refusesALengthOfNothing() {
    assertThrows(IllegalArgumentException.class, () -> builder.maxLength(0));
  }
}
