package dev.translit.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizerImpl;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;

/** Cuts text into the words that {@link TranslitMatchFilter} expects, by UAX #29. */
public final class TranslitTokenizer extends Tokenizer {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final StandardTokenizerImpl scanner = new StandardTokenizerImpl(input);

  /** Creates a tokenizer. */
  public TranslitTokenizer() {}

  /** Creates a tokenizer whose attributes come from {@code factory}. */
  public TranslitTokenizer(AttributeFactory factory) {
    super(factory);
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    int kind = scanner.getNextToken();
    if (kind == StandardTokenizerImpl.YYEOF) {
      return false;
    }
    scanner.getText(term);
    int start = scanner.yychar();
    offset.setOffset(correctOffset(start), correctOffset(start + term.length()));
    type.setType(StandardTokenizer.TOKEN_TYPES[kind]);
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    int end = correctOffset(scanner.yychar() + scanner.yylength());
    offset.setOffset(end, end);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    scanner.yyreset(input);
  }

  @Override
  public void close() throws IOException {
    super.close();
    scanner.yyreset(input);
  }
}
