package dev.translit.internal.search.lookup;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.List;
import java.util.Locale;

/**
 * What makes a match less likely than its spelling alone says. Those with no figure here are
 * fitted, and stand in {@code search/penalties.txt}. The others are set by hand.
 */
public enum Penalty {
  NONE(0),
  /** The query has a space where the document has none. */
  JOINED,
  /** The document has a space where the query has none. */
  SPLIT,
  /** A preposition or article is written before the word: בלונדון. */
  CLITIC,
  /** A case ending or particle is written after it: Москву. */
  ENDING,
  /** It lies inside Han, Thai or other text that seldom shows where a word ends. */
  INSIDE_TEXT,
  /** It lies inside katakana or Hangul, where a name mostly stands apart. */
  INSIDE_WORD,
  /** It is one cluster inside a text, and one cluster is in very many words. */
  ONE_CLUSTER,
  /** It is two, which often meet by chance at the edges of two words. */
  TWO_CLUSTERS,
  /** The document's word goes on after what is typed so far. */
  UNFINISHED(0.5f),
  /** It is a piece of a run that the query has as one. */
  PIECE(1),
  /** Two Han characters are read in the other order. */
  TURNED(3),
  SYNONYM(2),
  /** A code is typed in the letters of another alphabet. */
  LOOK_ALIKE(5),
  /** The field's own mappings relate the two. */
  MAPPED(5);

  /** An enum's own statics are not yet set when its constants are made. */
  private static final class Fitted {
    static final Table TABLE = Table.load("search/penalties.txt");
  }

  private final float cost;

  Penalty(float cost) {
    this.cost = cost;
  }

  Penalty() {
    String key = name().toLowerCase(Locale.ROOT);
    Row fitted =
        Fitted.TABLE.rows().stream()
            .filter(row -> row.cell(0).equals(key))
            .findFirst()
            .orElseThrow();
    cost = Float.parseFloat(fitted.cell(1));
  }

  /** Returns the penalties of a text that lies inside text without spaces. */
  public static List<Penalty> inside(String text, int clusters) {
    Script script = Unicode.script(text.codePointAt(0));
    boolean apart = script == Script.KATAKANA || (script == Script.HANGUL && clusters > 1);
    Penalty inside = apart ? INSIDE_WORD : INSIDE_TEXT;
    return clusters > 2
        ? List.of(inside)
        : List.of(inside, clusters == 1 ? ONE_CLUSTER : TWO_CLUSTERS);
  }

  /** Returns what it takes off the log-odds. */
  public float cost() {
    return cost;
  }
}
