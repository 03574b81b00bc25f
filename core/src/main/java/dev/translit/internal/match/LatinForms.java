package dev.translit.internal.match;

import dev.translit.internal.data.Table;
import dev.translit.internal.engine.Engine;
import dev.translit.internal.engine.Options;
import dev.translit.internal.engine.Profile;
import dev.translit.internal.romanize.AlphabetRomanizer;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.romanize.Romanizer;

/**
 * The two ways to type an accented Latin word on any keyboard, whatever its language: Löhningen is
 * lohningen or loehningen. Each result is valid until the next call.
 */
final class LatinForms {
  private static final Romanizer EXPANSIONS =
      new AlphabetRomanizer(Table.load("match/variants.txt").section("expanded"));

  private final Engine engine;
  private final Output scratch = new Output(false);
  private final Chars form = new Chars();

  LatinForms(Options options) {
    engine = new Engine(Matcher.joined(options, Profile.NONE), false);
  }

  /** Returns a word without its accents. */
  Chars folded(char[] text, int start, int end) {
    return Plain.append(engine.romanize(text, start, end), form.clear());
  }

  /** Returns a word with its umlauts and the like spelled out. */
  Chars expanded(Chars original) {
    scratch.reset(0);
    if (original.length > 0) {
      EXPANSIONS.romanize(original.array, 0, original.length, scratch);
    }
    return folded(scratch.chars(), 0, scratch.length());
  }
}
