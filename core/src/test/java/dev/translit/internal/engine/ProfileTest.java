package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  @ParameterizedTest
  @CsvSource({
    "DE,de",
    "de-AT,de",
    "pt_BR,pt",
    "zh-Hant-TW,zh",
    "es-419,es",
    "' fr ',fr",
    "nb,no",
    "nn-NO,no",
    "ru_ICAO,ru-icao",
    "ja-kunrei-JP,ja-kunrei",
    "ko-KR,ko",
    "ko_KP,ko",
    "ru-RU,ru",
    "Auto,auto",
    "none,none"
  })
  void resolvesCaseRegionsAndAliases(String lang, String code) {
    assertEquals(code, Profile.resolve(lang));
  }

  @ParameterizedTest
  @CsvSource({
    "ru-icoa,did you mean [ru-icao]?",
    "ja-kunre,did you mean [ja-kunrei]?",
    "ko-r,ko-rr",
    "atuo,did you mean [auto]?",
    "ko-rt,ko-rr",
    "ru-gost,Valid choices",
    "german,Valid choices",
    "xx-DE,Valid choices",
    "de-,Valid choices",
    "'',Valid choices"
  })
  void refusesAnythingElse(String lang, String hint) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Profile.resolve(lang)).getMessage();
    assertTrue(
        message.startsWith("unknown lang [" + lang + "]") && message.contains(hint), message);
  }
}
