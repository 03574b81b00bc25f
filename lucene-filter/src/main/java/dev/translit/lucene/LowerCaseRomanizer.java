package dev.translit.lucene;

import dev.translit.internal.engine.Options;
import dev.translit.internal.unicode.Unicode;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Romanizes each token and lower-cases it, by our own case table. */
final class LowerCaseRomanizer extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

  LowerCaseRomanizer(TokenStream input, Options options) {
    super(new TranslitTokenFilter(input, options, false));
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    char[] chars = term.buffer();
    for (int i = 0; i < term.length(); ) {
      i +=
          Character.toChars(
              Unicode.toLower(Character.codePointAt(chars, i, term.length())), chars, i);
    }
    TermLimit.apply(term);
    return true;
  }
}
