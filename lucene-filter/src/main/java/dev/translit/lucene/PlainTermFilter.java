package dev.translit.lucene;

import dev.translit.internal.engine.Options;
import dev.translit.internal.match.Plain;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Replaces each token with just the plain term that {@link TranslitMatchFilter} indexes for it. */
final class PlainTermFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final Plain plain;

  PlainTermFilter(TokenStream input, Options options) {
    super(input);
    plain = new Plain(options);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    String romanized = plain.of(term.buffer(), term.length());
    if (!romanized.isEmpty()) {
      term.setEmpty().append(romanized);
    }
    TermLimit.apply(term);
    return true;
  }
}
