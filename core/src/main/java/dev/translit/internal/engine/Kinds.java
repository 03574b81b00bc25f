package dev.translit.internal.engine;

import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.AbugidaRomanizer;
import dev.translit.internal.romanize.AlphabetRomanizer;
import dev.translit.internal.romanize.HanRomanizer;
import dev.translit.internal.romanize.HangulRomanizer;
import dev.translit.internal.romanize.KanaRomanizer;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.romanize.SyllableRomanizer;
import dev.translit.internal.romanize.TaiThamRomanizer;

/** The kinds of writing system that a table's {@code @kind} can name. */
final class Kinds {
  private Kinds() {}

  static Romanizer compile(Table table) {
    String kind = table.value("kind", "alphabet");
    return switch (kind) {
      case "abugida" -> new AbugidaRomanizer(table);
      case "alphabet" -> new AlphabetRomanizer(table);
      case "syllables" -> new SyllableRomanizer(table);
      case "tai-tham" -> new TaiThamRomanizer(table);
      case "han" -> new HanRomanizer(table);
      case "hangul" -> new HangulRomanizer(table);
      case "kana" -> new KanaRomanizer(table);
      default -> throw table.directives("kind").get(0).error("unknown kind " + kind);
    };
  }
}
