package dev.translit.internal.engine;

import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.unicode.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The profiles that one {@link Engine} may use for one script, and their romanizers. */
final class Selection {
  private final ScriptTable table;
  private final List<String> langs;
  private final @Nullable Romanizer[] romanizers;

  Selection(Script script, String lang) {
    table = ScriptTable.of(script);
    langs = lang.equals(Profile.AUTO) ? table.candidates() : List.of(lang);
    romanizers = new Romanizer[langs.size()];
  }

  /** Returns the choice that a text makes. */
  int choose(char[] text, int start, int end) {
    return romanizers.length == 1 ? 0 : table.detect(text, start, end);
  }

  String lang(int choice) {
    return langs.get(choice);
  }

  Romanizer romanizer(int choice) {
    Romanizer romanizer = romanizers[choice];
    if (romanizer == null) {
      romanizer = table.romanizer(langs.get(choice));
      romanizers[choice] = romanizer;
    }
    return romanizer;
  }
}
