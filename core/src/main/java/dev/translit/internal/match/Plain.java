package dev.translit.internal.match;

import dev.translit.internal.engine.Engine;
import dev.translit.internal.engine.Options;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.unicode.Unicode;

/** The plain term: a romanization as people type it, in lower case with no apostrophe or space. */
public final class Plain {
  private final Engine engine;

  /** Creates a romanizer of plain terms, which is not thread-safe. */
  public Plain(Options options) {
    // Nobody types a Japanese word as pinyin.
    String lang = options.lang().equals("ja") ? RunSpans.JAPANESE : options.lang();
    engine = new Engine(Matcher.joined(options, lang), false);
  }

  /** Returns the plain term of a word, which may be empty. */
  public String of(char[] word, int length) {
    return append(engine.romanize(word, 0, length), new Chars()).toString();
  }

  static Chars append(Output romanized, Chars out) {
    return append(romanized.chars(), 0, romanized.length(), out);
  }

  static Chars append(char[] romanized, int start, int end, Chars out) {
    char[] to = out.reserve(end - start);
    int length = out.length;
    for (int i = start; i < end; i++) {
      char c = romanized[i];
      if (c > '-' || (c != '\'' && c != '"' && c != '-' && c != ' ')) {
        to[length++] = (char) Unicode.toLower(c);
      }
    }
    out.length = length;
    return out;
  }
}
