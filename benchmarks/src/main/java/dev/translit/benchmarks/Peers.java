package dev.translit.benchmarks;

import com.anyascii.AnyAscii;
import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.icu.ICUTransformFilter;
import org.apache.lucene.analysis.phonetic.DoubleMetaphoneFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** The filters that search engineers use today, set up as kindly as we know how. */
public final class Peers {
  private static final int METAPHONE_LENGTH = 8;

  private Peers() {}

  /** Returns ICU's transform from any script to ASCII. */
  public static Transliterator icuTransform() {
    return Transliterator.getInstance("Any-Latin; Latin-ASCII");
  }

  /** Applies {@link #icuTransform}. */
  public static TokenStream icu(TokenStream input) {
    return new ICUTransformFilter(input, icuTransform());
  }

  /** Applies AnyAscii to the tokens that are not ASCII yet. */
  public static TokenStream anyAscii(TokenStream input) {
    return new AnyAsciiFilter(input);
  }

  /** Stacks double metaphone codes on each token. */
  public static TokenStream doubleMetaphone(TokenStream input) {
    return new DoubleMetaphoneFilter(input, METAPHONE_LENGTH, true);
  }

  /** Returns an analyzer of a tokenizer and its filters. */
  public static Analyzer analyzer(
      Supplier<Tokenizer> tokenizer, UnaryOperator<TokenStream> filters) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = tokenizer.get();
        return new TokenStreamComponents(source, filters.apply(source));
      }
    };
  }

  private static final class AnyAsciiFilter extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final StringBuilder ascii = new StringBuilder();

    AnyAsciiFilter(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      char[] buffer = term.buffer();
      for (int i = 0, length = term.length(); i < length; i++) {
        if (buffer[i] >= 0x80) {
          ascii.setLength(0);
          for (int k = 0; k < length; ) {
            int c = Character.codePointAt(buffer, k, length);
            AnyAscii.transliterate(c, ascii);
            k += Character.charCount(c);
          }
          term.setEmpty().append(ascii);
          break;
        }
      }
      return true;
    }
  }
}
