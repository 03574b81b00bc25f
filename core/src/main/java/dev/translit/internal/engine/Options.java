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
 * @param rules the user's own rules, which go before the profile's
 */
public record Options(
    String lang,
    boolean wordByWord,
    String separator,
    boolean tones,
    boolean dropUnmapped,
    Set<Script> scripts,
    CustomRules rules) {
  /** Every script, the shared characters included. */
  public static final Set<Script> ALL_SCRIPTS =
      Collections.unmodifiableSet(EnumSet.allOf(Script.class));

  /** Creates options with no custom rules. */
  public Options(
      String lang,
      boolean wordByWord,
      String separator,
      boolean tones,
      boolean dropUnmapped,
      Set<Script> scripts) {
    this(lang, wordByWord, separator, tones, dropUnmapped, scripts, CustomRules.NONE);
  }

  /** Returns the library's defaults for a resolved {@code lang}. */
  public static Options of(String lang) {
    return new Options(lang, false, " ", false, false, ALL_SCRIPTS);
  }

  /** Returns these options with other custom rules. */
  public Options withRules(CustomRules rules) {
    return new Options(lang, wordByWord, separator, tones, dropUnmapped, scripts, rules);
  }
}
