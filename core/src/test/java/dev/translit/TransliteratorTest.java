package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TransliteratorTest {
  private final Transliterator.Builder builder = Transliterator.builder();

  @Test
  void syllablesTakeTonesAndASeparator() {
    assertEquals("bei jing", builder.build().transliterate("北京"));
    assertEquals("běi jīng", builder.tones(true).build().transliterate("北京"));
    assertEquals("běijīng", builder.syllableSeparator("").build().transliterate("北京"));
  }

  @Test
  void unmappedTextIsKeptUnlessDropped() {
    assertEquals("da😀", builder.build().transliterate("да😀"));
    assertEquals("da", builder.dropUnmapped(true).build().transliterate("да😀"));
  }

  @Test
  void onlyTheNamedScriptsChange() {
    assertEquals("Moskva Αθήνα é", builder.scripts("Cyrillic").build().apply("Москва Αθήνα é"));
    Exception e = assertThrows(IllegalArgumentException.class, () -> builder.scripts("Cyrilic"));
    assertTrue(e.getMessage().contains("did you mean [cyrillic]?"), e.getMessage());
    assertThrows(IllegalArgumentException.class, builder::scripts);
  }

  @Test
  void autoDecidesForTheTextOrForEachWord() {
    builder.lang(Lang.AUTO);
    assertEquals("Uzhhorod, Ukraina", builder.build().apply("Ужгород, Україна"));
    assertEquals("Uzhgorod, Ukraina", builder.wordByWord(true).build().apply("Ужгород, Україна"));
  }

  @Test
  void mappingsFollowCaseAndReplacementsDoNot() {
    Map<String, String> rule = Map.of("ph", "f");
    assertEquals("foto Foto", builder.mappings(rule).build().apply("photo Photo"));
    assertEquals(
        "foto Photo", Transliterator.builder().replacements(rule).build().apply("photo Photo"));
  }

  @Test
  void replacementsAreMappedButNotReplacedAgain() {
    builder.replacements(Map.of("a", "bĉ", "b", "a")).mappings(Map.of("ĉ", "cx"));
    assertEquals("bcxa", builder.build().apply("ab"));
  }

  @Test
  void aBuilderLeavesWhatItBuiltAlone() {
    Transliterator first = builder.build();
    builder.mappings(Map.of("é", "x")).replacements(Map.of("a", "y"));
    assertEquals("ea", first.apply("éa"));
  }

  @Test
  void threadsShareOne() throws Exception {
    Transliterator shared = builder.lang(Lang.RU).build();
    Callable<Boolean> task =
        () -> {
          for (int i = 0; i < 2000; i++) {
            assertEquals("Shchuka ".repeat(i % 9), shared.apply("Щука ".repeat(i % 9)));
          }
          return true;
        };
    ExecutorService threads = Executors.newFixedThreadPool(32);
    try {
      List<Future<Boolean>> results = threads.invokeAll(Collections.nCopies(32, task));
      for (Future<Boolean> result : results) {
        assertTrue(result.get());
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
