package dev.translit.datagen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Transliterator;
import com.ibm.icu.text.UnicodeSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Generates the readings of Han characters, and those of old kana and jamo from their names. */
final class EastAsianTables {
  /** Unicode names spell kana in Kunrei-shiki. */
  private static final Map<String, String> HEPBURN =
      Map.of("si", "shi", "ti", "chi", "tu", "tsu", "hu", "fu");

  /** The Revised Romanization of the letters that the names of jamo are made of. */
  private static final Map<String, String> JAMO =
      pairs(
          "kiyeok g nieun n tikeut d rieul l mieum m pieup b sios s ieung ng cieuc j chieuch ch"
              + " khieukh k thieuth t phieuph p hieuh h pansios z yesieung ng yeorinhieuh h"
              + " ssangkiyeok kk ssangtikeut tt ssangpieup pp ssangcieuc jj kapyeounmieum w"
              + " kapyeounpieup v kapyeounssangpieup vv kapyeounphieuph f kapyeounrieul l"
              + " araea a yi ui");

  private EastAsianTables() {}

  /** Returns the syllables, then each code point's syllable, counted from 1. */
  static byte[] pinyin() {
    // For a single character, this is the kMandarin field of Unihan.
    Transliterator readings = Transliterator.getInstance("Han-Latin");
    Map<String, Integer> syllables = new LinkedHashMap<>();
    StringBuilder table = new StringBuilder();
    for (String character : new UnicodeSet("[[:Han:]&[:L:]&[:NFKC_QC=Yes:]]")) {
      String reading = readings.transliterate(character).strip();
      if (!reading.equals(character)) {
        table.setLength(character.codePointAt(0));
        table.append((char) (int) syllables.computeIfAbsent(reading, k -> syllables.size() + 1));
      }
    }
    return new BinaryFile().chars(String.join(" ", syllables.keySet())).chars(table).toBytes();
  }

  /** Returns the hentaigana, and the other kana outside the two main blocks. */
  static byte[] oldKana() {
    return table(
        "[[\\u31F0-\\u31FF\\U0001B000-\\U0001B16F]&[:L:]&[:NFKC_QC=Yes:]]",
        name -> {
          String sound = name.replaceFirst("^.* ", "").replaceFirst("-.*", "");
          return HEPBURN.getOrDefault(sound, sound);
        });
  }

  /** Returns the jamo that modern Korean does not use. */
  static byte[] oldJamo() {
    return table(
        "[[\\u1113-\\u115E\\u1176-\\u11A7\\u11C3-\\u11FF\\uA960-\\uA97F\\uD7B0-\\uD7FF]&[:L:]]",
        name -> {
          StringBuilder spelling = new StringBuilder();
          for (String letter : name.replaceFirst("^.* ", "").split("-", -1)) {
            spelling.append(jamo(letter.replaceFirst("^(chitueum|ceongchieum)", "")));
          }
          return spelling.toString();
        });
  }

  private static String jamo(String letter) {
    if (!JAMO.containsKey(letter) && letter.startsWith("ssang")) {
      return jamo(letter.substring("ssang".length())).repeat(2);
    }
    // A vowel's name is its spelling.
    return JAMO.getOrDefault(letter, letter);
  }

  private static byte[] table(String characters, UnaryOperator<String> spellingOfName) {
    StringBuilder table = new StringBuilder("# Generated from Unicode character names.\n");
    for (String character : new UnicodeSet(characters)) {
      String name = UCharacter.getName(character.codePointAt(0)).toLowerCase(Locale.ROOT);
      table.append(character).append(' ').append(spellingOfName.apply(name)).append('\n');
    }
    return table.toString().getBytes(UTF_8);
  }

  private static Map<String, String> pairs(String words) {
    String[] cells = words.split(" ", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < cells.length; i += 2) {
      pairs.put(cells[i], cells[i + 1]);
    }
    return pairs;
  }
}
