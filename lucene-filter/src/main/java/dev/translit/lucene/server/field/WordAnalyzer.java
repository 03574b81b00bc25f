package dev.translit.lucene.server.field;

import dev.translit.internal.search.QueryText;
import java.io.IOException;
import java.io.StringWriter;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The field's search analyzer. It gives one token a word, since the servers call a field type only
 * for tokens that stand alone. A token's bytes, from which queries are built, refer to an {@link
 * AnalyzedText}. Its chars, which suggesters read, are the folded word.
 */
final class WordAnalyzer extends Analyzer {
  private final QueryReader reader;

  WordAnalyzer(QueryReader reader) {
    this.reader = reader;
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    return new TokenStreamComponents(new WordTokenizer(reader));
  }

  @Override
  protected TokenStream normalize(String fieldName, TokenStream input) {
    return new FoldingFilter(input, reader);
  }

  private static final class WordTokenizer extends Tokenizer {
    // Added first, so that it and not the chars gives the term's bytes.
    private final BytesTermAttribute bytes = addAttribute(BytesTermAttribute.class);
    private final CharTermAttribute chars = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final QueryReader reader;
    private @Nullable AnalyzedText text;
    private int next;

    WordTokenizer(QueryReader reader) {
      super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
      this.reader = reader;
    }

    @Override
    public boolean incrementToken() throws IOException {
      clearAttributes();
      if (text == null) {
        StringWriter all = new StringWriter();
        input.transferTo(all);
        text = AnalyzedText.of(reader.read(all.toString()));
      }
      QueryText words = text.words();
      if (next == words.size()) {
        return false;
      }
      bytes.setBytesRef(new BytesRef(text.token(next)));
      chars.append(words.word(next));
      offsets.setOffset(
          correctOffset(words.startOffset(next)), correctOffset(words.endOffset(next)));
      next++;
      return true;
    }

    @Override
    public void end() throws IOException {
      super.end();
      int length = correctOffset(text == null ? 0 : text.words().text().length());
      offsets.setOffset(length, length);
    }

    @Override
    public void reset() throws IOException {
      super.reset();
      text = null;
      next = 0;
    }
  }

  /** Folds the words of a prefix or pattern, and leaves what lies between them. */
  private static final class FoldingFilter extends TokenFilter {
    private final CharTermAttribute chars = addAttribute(CharTermAttribute.class);
    private final QueryReader reader;

    FoldingFilter(TokenStream input, QueryReader reader) {
      super(input);
      this.reader = reader;
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      String text = chars.toString();
      QueryText words = reader.readWithoutSynonyms(text);
      chars.setEmpty();
      int copied = 0;
      for (int i = 0; i < words.size(); i++) {
        chars.append(text, copied, words.startOffset(i)).append(words.word(i));
        copied = words.endOffset(i);
      }
      chars.append(text, copied, text.length());
      return true;
    }
  }
}
