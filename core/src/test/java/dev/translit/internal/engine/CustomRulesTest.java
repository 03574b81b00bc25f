package dev.translit.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.internal.romanize.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CustomRulesTest {
  private static Engine engine(String lang, Map<String, String> rules) {
    return new Engine(Options.of(lang).withRules(CustomRules.of(rules)), true);
  }

  @Test
  void caseFollowsTheWord() {
    Engine engine = engine("none", Map.of("ĉ", "cx", "ŭ", "ux"));
    assertEquals(
        "cxapelo Cxapelo CXAPELO ANKAUX Cx", engine.romanize("ĉapelo Ĉapelo ĈAPELO ANKAŬ Ĉ"));
  }

  @Test
  void aCapitalsOwnRuleWinsUnlessAnotherIsLonger() {
    assertEquals(
        "cx Q Ko", engine("none", Map.of("ĉ", "cx", "Ĉ", "Q", "ĉu", "ko")).romanize("ĉ Ĉ Ĉu"));
    assertEquals("c Q", engine("none", Map.of("Ĉ", "Q")).romanize("ĉ Ĉ"));
  }

  @Test
  void keysMatchInNfcButNotNfkc() {
    assertEquals("cx cx", engine("none", Map.of("c\u0302", "cx")).romanize("ĉ c\u0302"));
    assertEquals("a(TM) TM", engine("none", Map.of("™", "(TM)")).romanize("a™ TM"));
    assertEquals("TM x", engine("none", Map.of("TM", "x")).romanize("™ TM"));
  }

  @Test
  void neighboursKeepTheirContext() {
    assertEquals("jena Jena", engine("ru", Map.of("ж", "j")).romanize("жена Жена"));
    assertEquals("ahye", engine("ru", Map.of("а", "ah")).romanize("ае"));
    assertEquals("Peking shi", engine("zh", Map.of("北京", "Peking")).romanize("北京市"));
  }

  @Test
  void aMatchMayCutAUnit() {
    assertEquals("oy", engine("el", Map.of("υ", "y")).romanize("ου"));
  }

  @Test
  void vowelSignsChangeAReplacedConsonant() {
    Engine engine = engine("hi", Map.of("व", "wa"));
    assertEquals("wana wikasa wyasa wani", engine.romanize("वन विकास व्यास वाणी"));
  }

  @Test
  void aReplacementIsRomanizedInItsPlace() {
    Engine engine = engine("ru", Map.of("ё", "е"));
    assertEquals("Petr Yelka SHCHEKI", engine.romanize("Пётр Ёлка ЩЁКИ"));
  }

  @Test
  void unitsPointIntoTheSource() {
    char[] text = "..c\u0302™ﬁ.".toCharArray();
    Output out = engine("none", Map.of("ĉ", "cx", "™", "")).romanize(text, 1, text.length - 1);
    List<String> units = new ArrayList<>();
    for (int i = 0; i < out.units(); i++) {
      String output = out.toString().substring(out.outputStart(i), out.outputEnd(i));
      units.add(output + ":" + out.sourceStart(i) + "-" + out.sourceEnd(i));
    }
    assertEquals(List.of(".:1-2", "cx:2-4", ":4-5", "f:5-6", "i:6-6"), units);
  }

  @Test
  void badKeysAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> CustomRules.of(Map.of("", "x")));
    assertThrows(
        IllegalArgumentException.class, () -> CustomRules.of(Map.of("ĉ", "x", "c\u0302", "y")));
  }

  @Test
  void reportsItsSize() {
    assertTrue(CustomRules.of(Map.of()).isEmpty());
    assertEquals(2, CustomRules.of(Map.of("a", "", "c\u0302u", "")).maxKeyLength());
  }

  @Test
  void agreesWithANaiveLongestMatch() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Map<String, String> rules = new HashMap<>();
      for (int i = random.nextInt(12); i >= 0; i--) {
        rules.put(pick(random, "abc", 1 + random.nextInt(5)), "<" + i + ">");
      }
      String text = pick(random, "abc", 40);
      StringBuilder expected = new StringBuilder();
      for (int i = 0, end; i < text.length(); i = end) {
        end = text.length();
        while (end > i + 1 && !rules.containsKey(text.substring(i, end))) {
          end--;
        }
        expected.append(rules.getOrDefault(text.substring(i, end), text.substring(i, end)));
      }
      assertEquals(expected.toString(), engine("none", rules).romanize(text), rules + text);
    }
  }

  @Test
  void unitsCoverAnyTextInOrder() {
    String letters = "aeEжЖеьουςकि्กเา北京しゃっ한ｶﾞ™ﬁ\u0301\u0323 '\uD801\uDC00";
    Random random = new Random(2);
    for (int round = 0; round < 3000; round++) {
      String key = pick(random, letters, 1 + random.nextInt(2));
      Engine engine = engine("auto", Map.of(key, pick(random, letters, random.nextInt(3))));
      String text = pick(random, letters, 4) + key + pick(random, letters, 4);
      Output out = engine.romanize(text.toCharArray(), 0, text.length());
      for (int i = 0; i < out.units(); i++) {
        assertTrue(out.sourceStart(i) <= out.sourceEnd(i), text);
      }
      assertEquals(text.length(), out.sourceEnd(out.units() - 1), text);
      assertEquals(out.length(), out.outputEnd(out.units() - 1), text);
    }
  }

  private static String pick(Random random, String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
