package dev.translit.internal.unicode;

import java.util.Locale;

/**
 * The scripts that we tell apart, under their Unicode names. The generated character table stores
 * their positions in this list, so regenerate it after a change.
 */
public enum Script {
  /** Digits, punctuation and symbols that all scripts share. */
  COMMON,
  /** Marks and joiners that belong to the letter before them. */
  INHERITED,
  /** Every script that has no table, and unassigned code points. */
  UNKNOWN,
  LATIN,
  GREEK,
  COPTIC,
  CYRILLIC,
  ARMENIAN,
  GEORGIAN,
  HEBREW,
  ARABIC,
  SYRIAC,
  THAANA,
  NKO,
  DEVANAGARI,
  BENGALI,
  GURMUKHI,
  GUJARATI,
  ORIYA,
  TAMIL,
  TELUGU,
  KANNADA,
  MALAYALAM,
  SINHALA,
  MEETEI_MAYEK,
  OL_CHIKI,
  TIBETAN,
  THAI,
  LAO,
  KHMER,
  MYANMAR,
  TAI_LE,
  NEW_TAI_LUE,
  TAI_THAM,
  BALINESE,
  BUGINESE,
  CHAM,
  JAVANESE,
  SUNDANESE,
  TAGALOG,
  HAN,
  HIRAGANA,
  KATAKANA,
  HANGUL,
  BOPOMOFO,
  MONGOLIAN,
  LISU,
  ETHIOPIC,
  BAMUM,
  TIFINAGH,
  VAI,
  CHEROKEE,
  CANADIAN_ABORIGINAL,
  RUNIC,
  OGHAM,
  GOTHIC,
  OLD_PERSIAN,
  LINEAR_B;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Returns the name used in settings and data files, such as {@code new_tai_lue}. */
  public String id() {
    return id;
  }

  /** Returns the name of the script's table, which the two kana share. */
  public String table() {
    return this == HIRAGANA || this == KATAKANA ? "kana" : id;
  }

  /** Returns whether this is a script with letters and a table of its own. */
  public boolean hasLetters() {
    return this != COMMON && this != INHERITED && this != UNKNOWN;
  }

  /** Returns the script's position in this list, for flat tables. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }
}
