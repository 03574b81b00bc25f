package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TranslitTest {
  private static final Map<String, String> ESPERANTO =
      Map.of("ĉ", "cx", "ĝ", "gx", "ĥ", "hx", "ĵ", "jx", "ŝ", "sx", "ŭ", "ux");

  @AfterEach
  void clear() {
    Translit.clearRegistrations();
  }

  @Test
  void aProfileOverridesItsScript() {
    assertEquals("Urumqi", Translit.transliterate("Ürümqi"));
    assertEquals("Ueruemqi Moskva", Translit.transliterate("Ürümqi Москва", Lang.DE));
  }

  @Test
  void asciiIsReturnedAsItIs() {
    String text = "plain text";
    assertSame(text, Translit.transliterate(text, Lang.AUTO));
  }

  @Test
  void anUnknownLangIsRefusedEvenForAscii() {
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> Translit.transliterate("a", "dee"));
    assertTrue(e.getMessage().startsWith("unknown lang [dee]; did you mean [de]?"), e.getMessage());
  }

  @Test
  void eachProfileHasAConstant() throws IllegalAccessException {
    Set<String> constants = new TreeSet<>();
    for (Field field : Lang.class.getFields()) {
      String code = (String) field.get(null);
      assertEquals(code.toUpperCase(Locale.ROOT).replace('-', '_'), field.getName());
      constants.add(code);
    }
    assertTrue(constants.remove("auto") && constants.remove("none"));
    assertEquals(Translit.listLangs(), List.copyOf(constants));
  }

  @Test
  void registersANewLang() {
    Translit.registerLang("eo", ESPERANTO);
    assertEquals("cxapelo", Translit.transliterate("ĉapelo", "eo"));
    assertEquals("Cxapelo", Translit.transliterate(nfd("Ĉapelo"), "EO_nl"));
    assertEquals("capelo", Translit.transliterate("ĉapelo"));
    assertEquals("cxiu-jxauxdo", Translit.slugify("Ĉiu ĵaŭdo", "eo"));
    assertEquals("Cxiu.txt", Translit.sanitizeFilename("Ĉiu.txt", "eo"));
    assertTrue(Translit.listLangs().contains("eo"));
  }

  @Test
  void overridesKeepTheRestOfTheProfile() {
    Translit.registerLang("de", Map.of("ß", "sz"));
    assertEquals("Groesze", Translit.transliterate("Größe", "de-AT"));
    Translit.registerLang("de", Map.of("ö", "o"));
    assertEquals("Grosse", Translit.transliterate("Größe", "de"));
  }

  @Test
  void anAliasOverridesItsProfile() {
    Translit.registerLang("nb", Map.of("å", "a"));
    assertEquals("Al", Translit.transliterate("Ål", Lang.NO));
  }

  @Test
  void aRegionIsAProfileOfItsOwn() {
    Translit.registerLang("de-CH", Map.of("ß", "sz"));
    assertEquals("Groesze", Translit.transliterate("Größe", "de_ch"));
    assertEquals("Groesse", Translit.transliterate("Größe", "de"));
  }

  @Test
  void autoUsesTheOverridesOfWhatItChooses() {
    Translit.registerLang("ru", Map.of("к", "q"));
    assertEquals("Athina Mosqva", Translit.transliterate("Αθήνα Москва", Lang.AUTO));
    assertEquals("Kyiv", Translit.transliterate("Київ", Lang.AUTO));
    assertEquals("Moskva", Translit.transliterate("Москва", Lang.RU_ICAO));
  }

  @Test
  void replacementsAddUpAndGoFirst() {
    Translit.registerReplacements(Map.of("©", "(c)", "®", "(R)", "™", "(TM)"));
    assertEquals("Hello(TM) World(c)", Translit.transliterate("Hello™ World©"));
    Translit.registerReplacements(Map.of("&", " und ", "&&", "für"));
    assertEquals("a und b fuer(R)", Translit.transliterate("a&b &&®", Lang.DE));
  }

  @Test
  void whatWasBuiltIgnoresLaterRegistrations() {
    Slugifier slugifier = Slugifier.builder().build();
    Translit.registerReplacements(Map.of("a", "b"));
    assertEquals("a", slugifier.slugify("a"));
    assertEquals("a", Transliterator.of(Lang.NONE).transliterate("a"));
    assertEquals("b", Translit.slugify("a"));
  }

  @Test
  void badRegistrationsAreRefused() {
    for (String code : List.of("", "auto", "NONE", "a b", "эо")) {
      assertThrows(IllegalArgumentException.class, () -> Translit.registerLang(code, ESPERANTO));
    }
    Map<String, String> emptyKey = Map.of("", "x");
    assertThrows(IllegalArgumentException.class, () -> Translit.registerLang("eo", emptyKey));
    assertThrows(IllegalArgumentException.class, () -> Translit.registerReplacements(emptyKey));
  }

  @Test
  void noRegistrationIsLostBetweenThreads() {
    int builtIn = Translit.listLangs().size();
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              Translit.registerLang("x" + i, Map.of("é", "e" + i));
              assertEquals("e" + i, Translit.transliterate("é", "x" + i));
            });
    assertEquals(builtIn + 200, Translit.listLangs().size());
  }

  private static String nfd(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }
}
