package dev.translit.internal.search.model;

import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The scripts that share one model. Each model pairs its alphabet with {@link #LATIN}. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are immutable
public enum Alphabet {
  LATIN('a', 'ɏ', Script.LATIN),
  CYRILLIC('а', 'ԯ', Script.CYRILLIC),
  GREEK('α', 'ω', Script.GREEK),
  ARMENIAN('ա', 'ֆ', Script.ARMENIAN),
  GEORGIAN('ა', 'ჰ', Script.GEORGIAN),
  HEBREW('א', 'ײ', Script.HEBREW),
  ARABIC('ء', 'ۿ', Script.ARABIC),
  INDIC(
      '\u0900',
      '\u097F',
      Script.DEVANAGARI,
      Script.BENGALI,
      Script.GURMUKHI,
      Script.GUJARATI,
      Script.ORIYA,
      Script.TAMIL,
      Script.TELUGU,
      Script.KANNADA,
      Script.MALAYALAM),
  THAI('\u0E00', '\u0E7F', Script.THAI, Script.LAO),
  KHMER('\u1780', '\u17D3', Script.KHMER),
  MYANMAR('\u1000', '\u103F', Script.MYANMAR),
  KANA('ぁ', 'ー', Script.KATAKANA, Script.HIRAGANA),
  HANGUL('가', '힣', Script.HANGUL),
  HAN('\u4E00', '\u9FFF', Script.HAN),
  /** Every other script, as our romanization writes it. */
  ROMANIZED('a', 'z');

  /** The size of the Unicode blocks that the styles of an alphabet fill, one after the other. */
  private static final int BLOCK = 128;

  private static final Alphabet[] BY_SCRIPT = new Alphabet[Script.values().length];

  static {
    Arrays.fill(BY_SCRIPT, ROMANIZED);
    for (Alphabet alphabet : values()) {
      alphabet.scripts.forEach(script -> BY_SCRIPT[script.index()] = alphabet);
    }
  }

  private final char first;
  private final char last;
  private final List<Script> scripts;

  Alphabet(char first, char last, Script... scripts) {
    this.first = first;
    this.last = last;
    this.scripts = List.of(scripts);
  }

  /** Returns the alphabet of a script that has letters. */
  public static Alphabet of(Script script) {
    return BY_SCRIPT[script.index()];
  }

  /** Returns the one alphabet of a word's letters, or null if they have none or several. */
  public static @Nullable Alphabet of(String word) {
    Alphabet found = null;
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      Script script = Unicode.script(word.codePointAt(i));
      if (script.hasLetters()) {
        if (found != null && found != of(script)) {
          return null;
        }
        found = of(script);
      }
    }
    return found;
  }

  /** Returns its scripts. */
  public List<Script> scripts() {
    return scripts;
  }

  /** Returns the scripts of one style. */
  public List<Script> scriptsOf(int style) {
    return styles() == 1 ? scripts : scripts.subList(style, style + 1);
  }

  /** Returns the name of its model's file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the number of its styles. Scripts with the same letters in parallel Unicode blocks are
   * styles of one alphabet: they share what is learned, and the model is told which one it reads.
   */
  public int styles() {
    return this == INDIC || this == THAI ? scripts.size() : 1;
  }

  /** Returns the first letter with which a word of a style can begin. */
  public char firstLetter(int style) {
    return (char) (first + BLOCK * style);
  }

  /** Returns the last such letter. */
  public char lastLetter(int style) {
    return (char) (last + BLOCK * style);
  }

  /** Returns the style of a letter. */
  public int styleOf(int letter) {
    return styles() == 1 ? 0 : Math.max(0, scripts.indexOf(Unicode.script(letter)));
  }
}
