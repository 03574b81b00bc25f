package dev.translit.internal.engine;

import dev.translit.internal.unicode.Script;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * What an {@link Engine} does.
 *
 * @param lang a result of {@link Profile#resolve}
 * @param wordByWord whether {@code auto} decides for each word, not once for each script of a text
 * @param separator what goes between Han or Hangul syllables
 * @param tones whether pinyin has tone marks
 * @param dropUnmapped whether characters with no romanization go
 * @param scripts the scripts to romanize; shared punctuation only changes with {@link #ALL_SCRIPTS}
 */
public record Options(
    String lang,
    boolean wordByWord,
    String separator,
    boolean tones,
    boolean dropUnmapped,
    Set<Script> scripts) {
  /** Every script, the shared characters included. */
  public static final Set<Script> ALL_SCRIPTS =
      Collections.unmodifiableSet(EnumSet.allOf(Script.class));

  /** Returns the library's defaults for a resolved {@code lang}. */
  public static Options of(String lang) {
    return new Options(lang, false, " ", false, false, ALL_SCRIPTS);
  }
}
