package dev.translit.internal.match;

import dev.translit.internal.romanize.Output;

/**
 * Writes keys as terms: {@code <cyrl=moskva>} is a close key and {@code <cyrl~mskv>} a loose one.
 *
 * <p>No word holds those three signs, so no prefix query reaches a key, nor does a fuzzy one with
 * its two edits; and no key is the prefix of another. Each result is valid until the next call.
 */
final class Keys {
  /** Longer words get no keys. */
  static final int MAX_LENGTH = 64;

  private final Output scratch = new Output(false);
  private final Chars joined = new Chars();
  private final Chars term = new Chars();

  /** Returns the term for a close key, which may hold breaks. */
  Chars close(Target target, Chars key) {
    int start = open(target.tag, '=');
    if (target == Target.LATIN) {
      term.append(key);
    } else {
      target.family().appendJoined(key.array, 0, key.length, term);
    }
    return finish(start, 1);
  }

  /** Returns the term for the loose form of a close key; empty if that is too short. */
  Chars loose(Family family, Chars key) {
    family.appendJoined(key.array, 0, key.length, joined.clear());
    int start = open(family.tag, '~');
    family.appendLoose(joined, scratch, term);
    return finish(start, family.minLoose);
  }

  private int open(String tag, char sign) {
    return term.clear().append('<').append(tag).append(sign).length;
  }

  private Chars finish(int start, int minLength) {
    int length = term.length - start;
    return length < minLength || length > MAX_LENGTH ? term.clear() : term.append('>');
  }
}
