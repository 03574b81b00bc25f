package dev.translit.lucene;

import dev.translit.lucene.internal.Component;
import dev.translit.lucene.internal.Setting.Spelling;
import dev.translit.lucene.internal.SettingValues;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;

/**
 * Factory for {@link TranslitTokenizer}, which has no settings.
 *
 * <pre>{@code <tokenizer name="translit"/>}</pre>
 */
public final class TranslitTokenizerFactory extends TokenizerFactory {
  /** The SPI name. */
  public static final String NAME = "translit";

  /** Creates a factory, and refuses any setting. */
  public TranslitTokenizerFactory(Map<String, String> args) {
    super(args);
    var unused = new SettingValues(Component.TOKENIZER, Spelling.CAMEL_CASE, args);
  }

  /** Only for the service loader, which never calls it. */
  public TranslitTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return new TranslitTokenizer(factory);
  }
}
