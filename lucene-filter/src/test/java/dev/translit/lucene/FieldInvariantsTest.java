package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Translit;
import dev.translit.internal.index.Clusters;
import dev.translit.internal.search.words.Word;
import dev.translit.testing.RandomText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The invariants of the design, as they concern the field. */
class FieldInvariantsTest {
  private static final int ROUNDS = Integer.getInteger("tests.multiplier", 1);

  /** Each a Latin spelling, and the same word in other scripts. No two rows sound alike. */
  private static final List<List<String>> NAMES =
      List.of(
          List.of("tanaka", "田中", "タナカ", "Танака"),
          List.of("hanako", "花子", "はなこ"),
          List.of("suzuki", "鈴木", "스즈키", "Судзуки"),
          List.of("beijing", "北京", "베이징"),
          List.of("xiaoming", "小明"),
          List.of("mohammed", "محمد", "Мохаммед", "मोहम्मद"),
          List.of("robert", "Роберт", "רוברט", "罗伯特", "ロバート"),
          List.of("olga", "Ольга", "Όλγα", "オルガ"),
          List.of("chiangmai", "เชียงใหม่"),
          List.of("jisung", "지성"),
          List.of("kevin", "Кевин", "ケビン", "케빈"));

  private final Random random =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "1"), 16));

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Writes some names, with no space between those that need none. */
  private String write(List<List<String>> names) {
    StringBuilder text = new StringBuilder();
    for (List<String> name : names) {
      String word = pick(name);
      boolean joins =
          !text.isEmpty()
              && Clusters.isUnspaced(word.charAt(0))
              && Clusters.isUnspaced(text.charAt(text.length() - 1));
      text.append(joins && random.nextBoolean() ? "" : " ").append(word);
    }
    return text.toString().strip();
  }

  private List<List<String>> someNames(int count) {
    List<List<String>> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.subList(0, count);
  }

  private static String latin(List<List<String>> names) {
    return String.join(" ", names.stream().map(name -> name.get(0)).toList());
  }

  @Test
  void aWordThatTheDocumentLacksLeavesNoHit() throws IOException {
    for (int round = 0; round < 100 * ROUNDS; round++) {
      List<List<String>> names = someNames(2 + random.nextInt(3));
      List<List<String>> held = names.subList(1, names.size());
      String document = write(held);
      FieldShelf shelf = new FieldShelf(document);
      assertEquals(List.of(document), shelf.find(shelf.all(latin(held))), latin(held));
      List<List<String>> asked = new ArrayList<>(held);
      // The added word is a new one, or one of the document's once more.
      asked.add(
          random.nextInt(asked.size() + 1), random.nextInt(4) == 0 ? pick(held) : names.get(0));
      assertEquals(List.of(), shelf.find(shelf.all(latin(asked))), latin(asked));
    }
  }

  @Test
  void aDocumentMatchesAndScoresTheSameAloneAndInACrowd() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      texts.add(write(someNames(1 + random.nextInt(3))));
    }
    FieldShelf crowd = new FieldShelf(Map.of(), texts);
    int hits = 0;
    for (int round = 0; round < 25 * ROUNDS; round++) {
      String words = write(someNames(1 + random.nextInt(3)));
      Query query =
          switch (random.nextInt(4)) {
            case 0 -> crowd.phrase(words, 3);
            case 1 -> crowd.typing(words.substring(0, words.length() - 1));
            default -> crowd.any(words);
          };
      for (int i = 0; i < 8; i++) {
        int doc = random.nextInt(texts.size());
        Explanation alone = new FieldShelf(texts.get(doc)).searcher.explain(query, 0);
        Explanation among = crowd.searcher.explain(query, doc);
        assertEquals(alone.getValue(), among.getValue(), query + " on " + texts.get(doc));
        hits += alone.isMatch() ? 1 : 0;
      }
    }
    assertTrue(hits > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"han", "katakana", "hangul", "thai", "lao", "khmer", "myanmar"})
  void anyRunOfClustersFindsItsText(String script) throws IOException {
    RandomText texts = new RandomText(random, List.of(script));
    for (int round = 0; round < 10 * ROUNDS; round++) {
      String text = Normalizer.normalize(texts.run(30), Normalizer.Form.NFKC);
      List<Integer> cuts = new ArrayList<>(List.of(0));
      for (int i = 0; i < text.length(); cuts.add(i)) {
        i = Clusters.end(text.toCharArray(), i, text.length());
      }
      int from = random.nextInt(cuts.size() - 1);
      int to = from + 1 + random.nextInt(cuts.size() - 1 - from);
      String word = text.substring(cuts.get(from), cuts.get(to));
      FieldShelf shelf = new FieldShelf(text);
      Query query = shelf.phrase(word, 0);
      assertTrue(query == null || shelf.searcher.count(query) == 1, word + " in " + text);
    }
  }

  @Test
  void theTermsAreTheSameInNfcAndNfd() throws IOException {
    try (Analyzer analyzer = TranslitAnalyzer.forField(TranslitSettings.DEFAULTS)) {
      for (String script : RandomSettings.SCRIPTS) {
        String text = new RandomText(random, List.of(script)).words(200 * ROUNDS);
        assertEquals(
            Analyzers.terms(analyzer, Normalizer.normalize(text, Normalizer.Form.NFC)),
            Analyzers.terms(analyzer, Normalizer.normalize(text, Normalizer.Form.NFD)),
            text);
      }
    }
  }

  @Test
  void anyTextIsIndexedAndFindsItself() throws IOException {
    for (int round = 0; round < 60 * ROUNDS; round++) {
      RandomSettings each = RandomSettings.any(random);
      String text = each.texts().messy(1 + random.nextInt(40)).replaceAll("\\R", " ");
      FieldShelf shelf = new FieldShelf(each.matchSettings(), List.of(text));
      for (String term : Analyzers.terms(shelf.analyzer, text)) {
        assertFalse(term.isEmpty(), each.about(text));
      }
      for (Query query : new Query[] {shelf.all(text), shelf.phrase(text, 0), shelf.typing(text)}) {
        assertTrue(query == null || shelf.searcher.count(query) == 1, each.about(text) + query);
      }
      assertEquals(1, Translit.similarity(text, text), each.about(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "ﷺ", "北", "ก้", "\u0301", "ア", "7", "a "})
  void aHugeTextIsIndexedAndAskedFor(String unit) throws IOException {
    FieldShelf shelf = new FieldShelf("x" + unit.repeat(50_000));
    for (String term : Analyzers.terms(shelf.analyzer, unit.repeat(50_000))) {
      assertTrue(term.getBytes(StandardCharsets.UTF_8).length <= IndexWriter.MAX_TERM_LENGTH);
    }
    assertEquals(1, shelf.searcher.count(shelf.any("x" + unit.repeat(600))));
  }

  @ParameterizedTest
  @CsvSource({
    "ru, cyrillic", "uk, cyrillic", "el, greek", "hy, armenian", "ka, georgian", "he, hebrew",
    "ar, arabic", "fa, arabic", "hi, devanagari", "ta, tamil", "ko, hangul", "ko-rr, hangul"
  })
  void aWordIsFoundByItsStandardRomanization(String lang, String script) throws IOException {
    RandomText texts = new RandomText(random, List.of(script));
    for (int round = 0; round < 20 * ROUNDS; round++) {
      // No standard covers the tone marks and lone jamo of Middle Korean.
      String letters = texts.run(4).replaceAll("[\\p{IsHangul}&&[^가-힣]]", "");
      String word = Word.allOf(letters).stream().map(Word::text).findFirst().orElse("");
      String latin = Translit.transliterate(word, lang);
      if (latin.matches("[a-z]+")) {
        FieldShelf shelf = new FieldShelf("1 " + word + " 2");
        assertEquals(1, shelf.searcher.count(shelf.all(latin)), word + " by " + latin);
      }
    }
  }
}
