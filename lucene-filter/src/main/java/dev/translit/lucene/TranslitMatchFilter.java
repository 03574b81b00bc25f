package dev.translit.lucene;

import dev.translit.lucene.TranslitSettings.Side;
import dev.translit.lucene.internal.Component;
import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/** Turns each word into the terms by which it is found across scripts. */
public final class TranslitMatchFilter extends TokenFilter {
  /** Creates a filter for the side that the settings name. */
  public TranslitMatchFilter(TokenStream input, TranslitSettings settings) {
    this(input, settings.checkedFor(Component.MATCH_FILTER), settings.side());
  }

  @SuppressWarnings("UnusedVariable") // plain romanization is the same on both sides
  TranslitMatchFilter(TokenStream input, TranslitSettings settings, Side side) {
    super(normalize(input, settings));
  }

  /**
   * Returns the form of this filter for prefix, wildcard and fuzzy queries: lower-casing and plain
   * romanization, one token for one.
   */
  public static TokenStream normalize(TokenStream input, TranslitSettings settings) {
    return new LowerCaseRomanizer(input, settings.options());
  }

  @Override
  public boolean incrementToken() throws IOException {
    return input.incrementToken();
  }
}
