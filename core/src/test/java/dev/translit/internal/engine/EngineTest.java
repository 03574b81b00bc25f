package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.translit.internal.unicode.Script;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
  private final Engine auto = new Engine(Options.of("auto"), false);

  @ParameterizedTest
  @CsvSource({
    "Москва,ru", "Київ,uk", "Ђорђе,sr", "Өлгий,mn", "القاهرة,ar", "پارسی,fa", "Straße,de",
    "İzmir,tr", "Hương,vi", "café,none", "123 😀,none", "'',none", "Αθήνα,el", "ภาษาไทย,th",
    "नमस्ते,hi", "한국어,ko", "こんにちは,ja", "北京,zh", "ᚠᚢᚦ,none", "Straße Київ,uk"
  })
  void autoChoosesByScriptAndExclusiveLetters(String text, String profile) {
    assertEquals(profile, auto.profileOf(text));
  }

  @ParameterizedTest
  @CsvSource({"Київ Ћуприја,ru", "Straße İzmir,none"})
  void autoFallsBackWhenExclusiveLettersConflict(String text, String profile) {
    assertEquals(profile, auto.profileOf(text));
    assertEquals(new Engine(Options.of(profile), false).romanize(text), auto.romanize(text));
  }

  @Test
  void autoSeesExclusiveLettersInNfd() {
    assertEquals("Kyiv", auto.romanize("Киі\u0308в"));
    assertEquals("vi", auto.profileOf("u\u031B"));
  }

  @Test
  void autoChoosesForEachScriptAndEachText() {
    assertEquals("Groesse Hlukhiv", auto.romanize("Größe Глухів"));
    assertEquals("Koln Gorod", auto.romanize("Köln Город"));
  }

  @Test
  void aProfileOnlyAppliesToItsOwnScript() {
    Engine german = new Engine(Options.of("de"), false);
    assertEquals("Koeln Moskva", german.romanize("Köln Москва"));
    assertEquals("none", german.profileOf("Москва"));
  }

  @Test
  void otherScriptsAndSharedCharactersStay() {
    Options cyrillic = new Options("none", false, " ", false, true, Set.of(Script.CYRILLIC));
    assertEquals("«da» é ﬁ ３ 北京 😀", new Engine(cyrillic, false).romanize("«да» é ﬁ ３ 北京 😀"));
  }

  @ParameterizedTest
  @CsvSource({"😀", "👩\u200D💻", "❤\uFE0F", "\uD800", "\uE000", "𓀀"})
  void unmappedTextIsKeptWholeOrDropped(String text) {
    Options drop = new Options("auto", false, " ", false, true, Options.ALL_SCRIPTS);
    assertEquals("da" + text + "net", auto.romanize("да" + text + "нет"));
    assertEquals("danet", new Engine(drop, false).romanize("да" + text + "нет"));
  }

  @Test
  void compatibilityFormsAndDigitsBecomeAscii() {
    assertEquals("Abc fi 2 34", auto.romanize("Ａｂｃ ﬁ ² ٣४"));
  }
}
