package dev.translit.lucene;

import static dev.translit.lucene.Analyzers.read;
import static dev.translit.lucene.Analyzers.terms;
import static dev.translit.lucene.Analyzers.tokens;
import static dev.translit.lucene.Analyzers.withCharFilter;
import static dev.translit.lucene.Analyzers.withTokenFilter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Translit;
import dev.translit.internal.engine.Engine;
import dev.translit.internal.romanize.Output;
import dev.translit.lucene.Analyzers.Token;
import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.tests.analysis.MockReaderWrapper;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

/**
 * What the two plain filters add to the engine's invariants, for every profile under every
 * combination of settings. {@code -Dtests.seed} and {@code -Dtests.multiplier} give a longer run.
 */
class FilterInvariantsTest {
  private static final int ROUNDS = Integer.getInteger("tests.multiplier", 1);

  private final Random random =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "1"), 16));

  private List<RandomSettings> everyCombination() {
    List<RandomSettings> all = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      all.addAll(RandomSettings.forEachCombination(random));
    }
    return all;
  }

  @Test
  void aQueryGivesTheTermOfItsDocument() throws IOException {
    for (RandomSettings each : everyCombination()) {
      try (Analyzer analyzer =
          withTokenFilter(WhitespaceTokenizer::new, each.with("preserveOriginal", true))) {
        String word = each.texts().word();
        String query = analyzer.normalize("field", word).utf8ToString();
        String document = each.texts().messy(20) + " " + word + " " + each.texts().messy(20);
        assertTrue(terms(analyzer, document).contains(query), () -> each.about(word));
        String decomposed = Normalizer.normalize(word, Form.NFD);
        assertEquals(
            Normalizer.normalize(query, Form.NFC),
            Normalizer.normalize(analyzer.normalize("field", decomposed).utf8ToString(), Form.NFC),
            () -> each.about(word));
      }
    }
  }

  @Test
  void everyTokenGivesOneOrTwoTermsAndNoneIsEmpty() throws IOException {
    for (RandomSettings each : everyCombination()) {
      boolean preserve = random.nextBoolean();
      try (Analyzer analyzer =
          withTokenFilter(KeywordTokenizer::new, each.with("preserveOriginal", preserve))) {
        for (String text : List.of(each.texts().messy(1), each.texts().messy(30))) {
          List<String> terms = terms(analyzer, text);
          assertTrue(terms.size() == 1 || (preserve && terms.size() == 2), () -> each.about(text));
          assertFalse(terms.contains(""), () -> each.about(text));
          assertEquals(new BytesRef(terms.get(0)), analyzer.normalize("field", text));
        }
      }
    }
  }

  @Test
  void theCharFilterStreamsWhatTheEngineGivesForTheWholeText() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      for (RandomSettings each : RandomSettings.forEachProfile(random)) {
        TranslitSettings settings = TranslitSettings.of(each.settings());
        String text = each.texts().messy(20_000);
        CharFilter filter = new TranslitCharFilter(chunked(text), settings);
        String streamed = read(filter);
        assertTrue(
            streamed.equals(new Engine(settings.charFilterOptions(), false).romanize(text)),
            () -> each.about(text));
        checkOffsets(filter, streamed, text, each);
      }
    }
  }

  @Test
  void anEndlessRunIsCutTheSameWayHoweverItIsChunked() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      for (RandomSettings each : RandomSettings.forEachProfile(random)) {
        TranslitSettings settings = TranslitSettings.of(each.settings());
        String text = each.texts().run(20_000);
        CharFilter filter = new TranslitCharFilter(chunked(text), settings);
        String streamed = read(filter);
        assertTrue(
            streamed.equals(read(new TranslitCharFilter(new StringReader(text), settings))),
            () -> each.about(text));
        checkOffsets(filter, streamed, text, each);
      }
    }
  }

  @Test
  void aTokenCoversEveryUnitThatItBegins() throws IOException {
    for (RandomSettings each : everyCombination()) {
      String text = each.texts().messy(30);
      Engine engine = new Engine(TranslitSettings.of(each.settings()).charFilterOptions(), true);
      Output out = engine.romanize(text.toCharArray(), 0, text.length());
      CharFilter filter =
          new TranslitCharFilter(new StringReader(text), TranslitSettings.of(each.settings()));
      checkOffsets(filter, read(filter), text, each);
      for (int unit = 0; unit < out.units(); unit++) {
        if (out.sourceStart(unit) < out.sourceEnd(unit)
            && out.outputStart(unit) < out.outputEnd(unit)) {
          int start = filter.correctOffset(out.outputStart(unit));
          assertTrue(start <= out.sourceStart(unit), () -> each.about(text));
          int last = unit;
          while (last + 1 < out.units() && out.sourceEnd(last + 1) == out.sourceEnd(unit)) {
            last++;
          }
          int end = filter.correctOffset(out.outputEnd(last));
          assertTrue(end >= out.sourceEnd(unit), () -> each.about(text));
        }
      }
    }
  }

  @Test
  void theTokensOfAWordPointAtThatWord() throws IOException {
    for (RandomSettings each : everyCombination()) {
      try (Analyzer analyzer = withCharFilter(WhitespaceTokenizer::new, each.settings())) {
        String before = each.texts().messy(10) + " x ";
        String word = each.texts().word();
        List<Token> alone = tokens(analyzer, word + " x");
        List<Token> inText = tokens(analyzer, before + word + " x");
        assertEquals(
            alone.stream()
                .map(
                    t ->
                        new Token(t.term(), t.start() + before.length(), t.end() + before.length()))
                .toList(),
            inText.subList(inText.size() - alone.size(), inText.size()),
            () -> each.about(before + word));
        assertTrue(alone.get(0).start() < alone.get(0).end(), () -> each.about(word));
      }
    }
  }

  @Test
  void theLibrarysRegistryNeverReachesAFilter() throws IOException {
    Translit.registerLang("ru", Map.of("ж", "j"));
    Translit.registerLang("eo", Map.of("ĉ", "cx"));
    Translit.registerReplacements(Map.of("у", "ou"));
    try {
      assertEquals("jouk", Translit.transliterate("жук", "ru"));
      for (String lang : List.of("ru", "auto")) {
        Map<String, String> settings = Map.of("lang", lang);
        assertEquals(
            List.of("zhuk"), terms(withTokenFilter(KeywordTokenizer::new, settings), "жук"));
        assertEquals(
            List.of("zhuk"), terms(withCharFilter(KeywordTokenizer::new, settings), "жук"));
      }
      assertThrows(IllegalArgumentException.class, () -> TranslitSettings.of(Map.of("lang", "eo")));
    } finally {
      Translit.clearRegistrations();
    }
  }

  private MockReaderWrapper chunked(String text) {
    return new MockReaderWrapper(random, new StringReader(text));
  }

  private static void checkOffsets(
      CharFilter filter, String output, String text, RandomSettings each) {
    int previous = 0;
    for (int i = 0; i <= output.length(); i++) {
      int offset = filter.correctOffset(i);
      assertTrue(offset >= previous, () -> each.about(text));
      previous = offset;
    }
    assertEquals(text.length(), previous, () -> each.about(text));
  }
}
