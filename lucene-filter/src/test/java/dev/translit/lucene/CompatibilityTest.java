package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Today's search side finds what version 1 indexed. The file of terms must never be rewritten. */
class CompatibilityTest {
  @ParameterizedTest
  @CsvFileSource(resources = "version-1/terms.tsv", delimiter = '\t', maxCharsPerColumn = 20_000)
  void findsTheTermsOfVersion1(String lang, String document, String words, String terms) {
    List<Token> tokens = new ArrayList<>();
    for (String position : terms.split(" / ", -1)) {
      int increment = 1;
      for (String term : position.split(" ", -1)) {
        tokens.add(new Token(term, increment, 0, 0));
        increment = 0;
      }
    }
    MemoryIndex index = new MemoryIndex();
    index.addField(Shelf.FIELD, new CannedTokenStream(tokens.toArray(Token[]::new)));
    try (Analyzer search = TranslitAnalyzer.forSearch(lang)) {
      assertTrue(
          index.search(Shelf.all(search, words)) > 0, words + " no longer finds " + document);
      assertTrue(
          index.search(Shelf.phrase(search, document)) > 0, document + " no longer finds itself");
    }
  }
}
