package dev.translit;

/** A constant for each built-in profile, to pass wherever a {@code lang} is taken. */
public final class Lang {
  /** Chooses each script's profile from the letters of the text. */
  public static final String AUTO = "auto";

  /** No profile: each script by its own table. */
  public static final String NONE = "none";

  /** Amharic. */
  public static final String AM = "am";

  /** Arabic. */
  public static final String AR = "ar";

  /** Assamese. */
  public static final String AS = "as";

  /** Balinese. */
  public static final String BAN = "ban";

  /** Bamum. */
  public static final String BAX = "bax";

  /** Belarusian. */
  public static final String BE = "be";

  /** Bulgarian. */
  public static final String BG = "bg";

  /** Bengali. */
  public static final String BN = "bn";

  /** Tibetan. */
  public static final String BO = "bo";

  /** Buginese. */
  public static final String BUG = "bug";

  /** Catalan. */
  public static final String CA = "ca";

  /** Cherokee. */
  public static final String CHR = "chr";

  /** Cham. */
  public static final String CJM = "cjm";

  /** Coptic. */
  public static final String COP = "cop";

  /** Czech. */
  public static final String CS = "cs";

  /** Welsh. */
  public static final String CY = "cy";

  /** Danish. */
  public static final String DA = "da";

  /** German. */
  public static final String DE = "de";

  /** Dhivehi. */
  public static final String DV = "dv";

  /** Greek. */
  public static final String EL = "el";

  /** Spanish. */
  public static final String ES = "es";

  /** Estonian. */
  public static final String ET = "et";

  /** Persian. */
  public static final String FA = "fa";

  /** Finnish. */
  public static final String FI = "fi";

  /** French. */
  public static final String FR = "fr";

  /** Irish. */
  public static final String GA = "ga";

  /** Gujarati. */
  public static final String GU = "gu";

  /** Hebrew. */
  public static final String HE = "he";

  /** Hindi. */
  public static final String HI = "hi";

  /** Croatian. */
  public static final String HR = "hr";

  /** Hungarian. */
  public static final String HU = "hu";

  /** Armenian. */
  public static final String HY = "hy";

  /** Icelandic. */
  public static final String IS = "is";

  /** Italian. */
  public static final String IT = "it";

  /** Japanese: kana by Hepburn, kanji as pinyin. */
  public static final String JA = "ja";

  /** Japanese: kana by Kunrei-shiki, kanji as pinyin. */
  public static final String JA_KUNREI = "ja-kunrei";

  /** Japanese: kana by Hepburn, kanji by dictionary. */
  public static final String JA_READINGS = "ja-readings";

  /** Javanese. */
  public static final String JV = "jv";

  /** Georgian. */
  public static final String KA = "ka";

  /** Tai Lue. */
  public static final String KHB = "khb";

  /** Kazakh. */
  public static final String KK = "kk";

  /** Khmer. */
  public static final String KM = "km";

  /** Kannada. */
  public static final String KN = "kn";

  /** Korean, syllable by syllable. */
  public static final String KO = "ko";

  /** Korean in whole words, with sound changes. */
  public static final String KO_RR = "ko-rr";

  /** Lisu. */
  public static final String LIS = "lis";

  /** Lao. */
  public static final String LO = "lo";

  /** Lithuanian. */
  public static final String LT = "lt";

  /** Latvian. */
  public static final String LV = "lv";

  /** Macedonian. */
  public static final String MK = "mk";

  /** Malayalam. */
  public static final String ML = "ml";

  /** Mongolian. */
  public static final String MN = "mn";

  /** Meitei. */
  public static final String MNI = "mni";

  /** Marathi. */
  public static final String MR = "mr";

  /** Maltese. */
  public static final String MT = "mt";

  /** Burmese. */
  public static final String MY = "my";

  /** Nepali. */
  public static final String NE = "ne";

  /** Dutch. */
  public static final String NL = "nl";

  /** Norwegian, both Bokmål and Nynorsk. */
  public static final String NO = "no";

  /** Northern Thai. */
  public static final String NOD = "nod";

  /** N'Ko. */
  public static final String NQO = "nqo";

  /** Odia. */
  public static final String OR = "or";

  /** Punjabi. */
  public static final String PA = "pa";

  /** Polish. */
  public static final String PL = "pl";

  /** Portuguese. */
  public static final String PT = "pt";

  /** Romanian. */
  public static final String RO = "ro";

  /** Russian. */
  public static final String RU = "ru";

  /** Russian as in passports. */
  public static final String RU_ICAO = "ru-icao";

  /** Sanskrit. */
  public static final String SA = "sa";

  /** Santali. */
  public static final String SAT = "sat";

  /** Sindhi. */
  public static final String SD = "sd";

  /** Sinhala. */
  public static final String SI = "si";

  /** Slovak. */
  public static final String SK = "sk";

  /** Slovenian. */
  public static final String SL = "sl";

  /** Albanian. */
  public static final String SQ = "sq";

  /** Serbian. */
  public static final String SR = "sr";

  /** Sundanese. */
  public static final String SU = "su";

  /** Swedish. */
  public static final String SV = "sv";

  /** Syriac. */
  public static final String SYR = "syr";

  /** Tamil. */
  public static final String TA = "ta";

  /** Tai Le. */
  public static final String TDD = "tdd";

  /** Telugu. */
  public static final String TE = "te";

  /** Thai. */
  public static final String TH = "th";

  /** Tagalog. */
  public static final String TL = "tl";

  /** Turkish. */
  public static final String TR = "tr";

  /** Tamazight. */
  public static final String TZM = "tzm";

  /** Ukrainian. */
  public static final String UK = "uk";

  /** Urdu. */
  public static final String UR = "ur";

  /** Vai. */
  public static final String VAI = "vai";

  /** Vietnamese. */
  public static final String VI = "vi";

  /** Chinese. */
  public static final String ZH = "zh";

  private Lang() {}
}
