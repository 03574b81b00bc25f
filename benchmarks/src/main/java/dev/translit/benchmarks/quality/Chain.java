package dev.translit.benchmarks.quality;

import dev.translit.benchmarks.Peers;
import dev.translit.lucene.TranslitAnalyzer;
import dev.translit.lucene.TranslitSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.language.bm.NameType;
import org.apache.commons.codec.language.bm.PhoneticEngine;
import org.apache.commons.codec.language.bm.RuleType;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ja.JapaneseReadingFormFilter;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.phonetic.BeiderMorseFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.util.CharTokenizer;

/** A way to analyze documents and queries, each for a {@code lang}. */
record Chain(Function<String, Analyzer> index, Function<String, Analyzer> search) {
  /** Every chain by name, ours first. */
  static final Map<String, Chain> ALL = new LinkedHashMap<>();

  static {
    ALL.put("translit", translit("normal"));
    ALL.put("translit-low", translit("low"));
    ALL.put("translit-high", translit("high"));
    ALL.put("icu", peer(lang -> Peers::icu, UnaryOperator.identity()));
    ALL.put("anyascii", peer(lang -> Peers::anyAscii, UnaryOperator.identity()));
    ALL.put("icu+dm", peer(lang -> Peers::icu, Peers::doubleMetaphone));
    ALL.put("anyascii+dm", peer(lang -> Peers::anyAscii, Peers::doubleMetaphone));
    ALL.put("anyascii+bm", peer(lang -> Peers::anyAscii, Chain::beiderMorse));
    ALL.put(
        "kuromoji+dm",
        peer(
            lang -> lang.equals("ja") ? Chain::kuromoji : Peers::anyAscii, Peers::doubleMetaphone));
  }

  private static Chain translit(String looseness) {
    return new Chain(
        TranslitAnalyzer::forIndex,
        lang ->
            TranslitAnalyzer.forSearch(
                TranslitSettings.of(Map.of("lang", lang, "looseness", looseness))));
  }

  /** Whole words, romanized, reduced to lower-case letters and digits, then encoded. */
  private static Chain peer(
      Function<String, UnaryOperator<TokenStream>> romanizer, UnaryOperator<TokenStream> encoder) {
    Function<String, Analyzer> analyzer =
        lang ->
            Peers.analyzer(
                () -> CharTokenizer.fromTokenCharPredicate(Chain::isInWord),
                words -> {
                  TokenStream reduced =
                      new Rewrite(romanizer.apply(lang).apply(words), Chain::reduce);
                  return encoder.apply(new LengthFilter(reduced, 1, Integer.MAX_VALUE));
                });
    return new Chain(analyzer, analyzer);
  }

  private static boolean isInWord(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '\''
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.FORMAT;
  }

  private static String reduce(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static TokenStream beiderMorse(TokenStream words) {
    return new BeiderMorseFilter(
        words, new PhoneticEngine(NameType.GENERIC, RuleType.APPROX, true));
  }

  /** Replaces each word with the romaji of its morphemes, joined. */
  private static TokenStream kuromoji(TokenStream words) {
    Analyzer romaji =
        Peers.analyzer(
            () -> new JapaneseTokenizer(null, true, JapaneseTokenizer.Mode.NORMAL),
            morphemes -> Peers.anyAscii(new JapaneseReadingFormFilter(morphemes, true)));
    return new Rewrite(
        words,
        word -> {
          StringBuilder joined = new StringBuilder();
          try (TokenStream morphemes = romaji.tokenStream("", word)) {
            CharTermAttribute term = morphemes.addAttribute(CharTermAttribute.class);
            morphemes.reset();
            while (morphemes.incrementToken()) {
              joined.append(term);
            }
            morphemes.end();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return joined.toString();
        });
  }

  private static final class Rewrite extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final UnaryOperator<String> rewrite;

    Rewrite(TokenStream input, UnaryOperator<String> rewrite) {
      super(input);
      this.rewrite = rewrite;
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      String rewritten = rewrite.apply(term.toString());
      term.setEmpty().append(rewritten);
      return true;
    }
  }
}
