package dev.translit.internal.engine;

import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.AbugidaRomanizer;
import dev.translit.internal.romanize.AlphabetRomanizer;
import dev.translit.internal.romanize.HanRomanizer;
import dev.translit.internal.romanize.HangulRomanizer;
import dev.translit.internal.romanize.JapaneseRomanizer;
import dev.translit.internal.romanize.KanaRomanizer;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.romanize.SyllableRomanizer;
import dev.translit.internal.romanize.TaiThamRomanizer;
import dev.translit.internal.unicode.Script;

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
      case "japanese" ->
          new JapaneseRomanizer(
              (KanaRomanizer) ScriptTable.of(Script.HIRAGANA).romanizer("ja"),
              ScriptTable.of(Script.HAN).romanizer("ja"));
      case "kana" -> new KanaRomanizer(table);
      default -> throw table.directives("kind").get(0).error("unknown kind " + kind);
    };
  }
}
