package dev.translit.lucene;

import dev.translit.lucene.TranslitSettings.Side;
import dev.translit.lucene.internal.Component;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/**
 * {@link TranslitTokenizer} and {@link TranslitMatchFilter}, ready to use. Index with {@link
 * #forIndex(String)} and analyze queries with {@link #forSearch(String)}, in the same {@code lang}.
 */
public final class TranslitAnalyzer extends Analyzer {
  private final TranslitSettings settings;
  private final Side side;

  private TranslitAnalyzer(TranslitSettings settings, Side side) {
    this.settings = settings.checkedFor(Component.ANALYZER);
    this.side = side;
  }

  /** Returns the analyzer for documents; {@code lang} is a profile code, auto or none. */
  public static TranslitAnalyzer forIndex(String lang) {
    return forIndex(TranslitSettings.of(Map.of("lang", lang)));
  }

  /** Returns the analyzer for documents. */
  public static TranslitAnalyzer forIndex(TranslitSettings settings) {
    return new TranslitAnalyzer(settings, Side.INDEX);
  }

  /** Returns the analyzer for queries; {@code lang} is a profile code, auto or none. */
  public static TranslitAnalyzer forSearch(String lang) {
    return forSearch(TranslitSettings.of(Map.of("lang", lang)));
  }

  /** Returns the analyzer for queries. */
  public static TranslitAnalyzer forSearch(TranslitSettings settings) {
    return new TranslitAnalyzer(settings, Side.SEARCH);
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    Tokenizer tokenizer = new TranslitTokenizer();
    return new TokenStreamComponents(tokenizer, new TranslitMatchFilter(tokenizer, settings, side));
  }

  @Override
  protected TokenStream normalize(String fieldName, TokenStream input) {
    return TranslitMatchFilter.normalize(input, settings);
  }
}
