package dev.translit.lucene.server.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.internal.search.QueryText;
import dev.translit.lucene.server.field.SynonymSource.Synonym;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.junit.jupiter.api.Test;

/** From a query's text to the tokens that a server's parser gets. */
class QueryReadingTest {
  private static List<AnalyzedText.Word> words(String field, String text) throws IOException {
    List<AnalyzedText.Word> words = new ArrayList<>();
    try (Analyzer analyzer = new WordAnalyzer(new QueryReader(field, List.of()));
        TokenStream tokens = analyzer.tokenStream(field, text)) {
      TermToBytesRefAttribute bytes = tokens.getAttribute(TermToBytesRefAttribute.class);
      CharTermAttribute chars = tokens.getAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        AnalyzedText.Word word = AnalyzedText.resolve(bytes.getBytesRef().utf8ToString());
        assertEquals(word.text().words().word(word.index()), chars.toString());
        words.add(word);
      }
      tokens.end();
    }
    return words;
  }

  @Test
  void eachTokenLeadsToItsWordInOneTextForAllFields() throws IOException {
    List<AnalyzedText.Word> first = words("first", "Abdul-Rahman Ali");
    assertEquals(List.of(0, 1, 2), first.stream().map(AnalyzedText.Word::index).toList());
    assertEquals("rahman", first.get(1).text().words().word(1));
    assertEquals(
        first.get(0).text().words(), words("last", "Abdul-Rahman Ali").get(2).text().words());
  }

  @Test
  void ordinaryTextIsNoToken() {
    for (String text : List.of("", ":", "12:30", "\0", "\0abc:1")) {
      assertNull(AnalyzedText.resolve(text), text);
    }
  }

  @Test
  void normalizingFoldsWordsAndKeepsWhatPartsThem() {
    try (Analyzer analyzer = new WordAnalyzer(new QueryReader("name", List.of()))) {
      assertEquals("al-rash", analyzer.normalize("name", "Al-Rash").utf8ToString());
      assertEquals("", analyzer.normalize("name", "").utf8ToString());
    }
  }

  @Test
  void rulesWorkBothWaysOrFromLeftToRight() {
    SynonymRules rules = new SynonymRules(List.of("Moscow, 莫斯科", "big apple, nyc => New York"));
    assertEquals(
        List.of(new Synonym(1, 3, "New York"), new Synonym(4, 5, "莫斯科")),
        rules.find(QueryText.of("from Big Apple to MOSCOW")));
    assertEquals("Moscow", rules.find(QueryText.of("莫斯科")).get(0).replacement());
    assertEquals(List.of(), rules.find(QueryText.of("new york")));
  }

  @Test
  void aBadRuleIsRefusedByItsNumber() {
    for (Object rule : List.of("alone", "a => b => c", "a,, b", "=> b", 7)) {
      String message =
          assertThrows(
                  IllegalArgumentException.class, () -> new SynonymRules(List.of("a, b", rule)))
              .getMessage();
      assertTrue(message.startsWith("[synonyms], rule 2"), message);
    }
  }

  @Test
  void anAnalyzersSynonymsAreReadOffItsGraph() throws Exception {
    SolrSynonymParser parser = new SolrSynonymParser(true, true, new StandardAnalyzer());
    parser.parse(new StringReader("big apple, new york city, nyc, 纽约\n北 => north"));
    SynonymMap map = parser.build();
    try (Analyzer analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer source = new StandardTokenizer();
            return new TokenStreamComponents(source, new SynonymGraphFilter(source, map, true));
          }
        }) {
      assertEquals(
          Set.of(
              new Synonym(1, 3, "new york city"),
              new Synonym(1, 3, "nyc"),
              new Synonym(1, 3, "纽约")),
          Set.copyOf(
              new AnalyzerSynonyms("name", analyzer).find(QueryText.of("the Big Apple 北京"))));
    }
  }
}
