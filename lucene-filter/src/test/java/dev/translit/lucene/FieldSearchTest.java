package dev.translit.lucene;

import static dev.translit.lucene.FieldShelf.FIELD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Translit;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.lucene.internal.field.FieldQueries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the field's queries find, and in which order. */
class FieldSearchTest {
  /** Indexes some texts backwards, so that their order is not that of a tie, and asks for them. */
  private static void assertRanks(String query, String... texts) throws IOException {
    List<String> backwards = new ArrayList<>(List.of(texts));
    Collections.reverse(backwards);
    FieldShelf shelf = new FieldShelf(Map.of(), backwards);
    assertEquals(List.of(texts), shelf.find(shelf.any(query)));
  }

  private static boolean finds(Map<String, ?> settings, String document, String query)
      throws IOException {
    FieldShelf shelf = new FieldShelf(settings, List.of(document));
    return !shelf.find(shelf.all(query)).isEmpty();
  }

  @Test
  void everyWordThenTheCloserSpellingThenTheShorterText() throws IOException {
    assertRanks("anton chekhov", "Anton Chekhov", "Антон Чехов", "Антон Павлович Чехов", "Anton");
    assertRanks("Пётр", "Пётр", "Петр", "Pyotr");
    assertRanks("Киев", "Киев", "Київ");
  }

  @Test
  void aRareSpellingGainsNothing() throws IOException {
    List<String> texts = new ArrayList<>(List.of("Ивонов"));
    texts.addAll(Collections.nCopies(100, "Иванов"));
    FieldShelf shelf = new FieldShelf(Map.of(), texts);
    assertEquals(100, shelf.find(shelf.any("ivanov")).indexOf("Ивонов"));
  }

  @Test
  void aBareNameComesBeforeOneWithAnAffixOrInsideAText() throws IOException {
    assertRanks("moskva", "Москва", "Москву");
    assertRanks("london", "לונדון", "בלונדון");
    assertRanks("لندن", "لندن", "بلندن");
    assertRanks("seoul", "서울", "서울에서");
    assertRanks("北京", "北京", "我在北京大学读书");
  }

  @Test
  void initialsAndLayoutsComeAfterEverySpelling() throws IOException {
    assertRanks("ghbdtn", "ghbdtn and some more words", "привет");
    assertRanks("ldh", "LDH cholesterol test", "刘德华");
    assertTrue(finds(Map.of(), "周杰伦", "zjl"));
    assertEquals(false, finds(Map.of("looseness", "low"), "周杰伦", "zjl"));
    assertEquals(false, finds(Map.of("looseness", "low"), "Москва", "vjcrdf"));
  }

  @Test
  void aWordOfTheDocumentAnswersOneWordOfTheQuery() throws IOException {
    FieldShelf shelf = new FieldShelf("Иван Петров", "Иван Иван", "Ivan Иван");
    assertEquals(List.of("Ivan Иван", "Иван Иван"), shelf.find(shelf.all("ivan ivan")));
    assertEquals(List.of("Ivan Иван", "Иван Иван"), shelf.find(shelf.all("ivan иван")));
    shelf = new FieldShelf("我在北京上学");
    assertEquals(List.of(), shelf.find(shelf.all("beijing 北京")));
  }

  @ParameterizedTest
  @CsvSource({"auto", "zh", "ja"})
  void aJapaneseNameInEitherOrder(String lang) throws IOException {
    for (String query : List.of("keisuke honda", "honda keisuke")) {
      assertTrue(finds(Map.of("lang", lang), "本田圭佑", query), query);
      assertTrue(finds(Map.of("lang", lang), "日本代表の本田圭佑選手が引退した", query), query);
    }
    assertTrue(finds(Map.of("lang", lang), "Keisuke Honda", "本田圭佑"));
  }

  @ParameterizedTest
  @CsvSource({"Чайковский, チャイコフスキー", "大阪, Осака", "मुंबई, Мумбаи", "කොළඹ, kolamba", "Addis, አዲስ"})
  void anyTwoScripts(String document, String query) throws IOException {
    assertTrue(finds(Map.of(), document, query));
    assertTrue(finds(Map.of(), query, document));
  }

  @ParameterizedTest
  @CsvSource({"박지성, park", "김민수, kim", "이민호, lee", "李小明, li", "王小明, wang", "山田太郎, yamada"})
  void aFamilyNameAlone(String document, String query) throws IOException {
    assertTrue(finds(Map.of(), document, query));
  }

  @Test
  void phrasesKeepTheirOrderWithinASlop() throws IOException {
    String exact = "Лев Толстой";
    String apart = "Лев Николаевич Толстой";
    String turned = "Толстой Лев";
    FieldShelf shelf = new FieldShelf(turned, apart, exact, "Лев\nТолстой");
    assertEquals(List.of(exact), shelf.find(shelf.phrase("lev tolstoy", 0)));
    assertEquals(List.of(exact, apart), shelf.find(shelf.phrase("lev tolstoy", 1)));
    assertEquals(3, shelf.find(shelf.phrase("lev tolstoy", 2)).size());
    shelf = new FieldShelf("我在北京上大学", "Beijing Daxue", "北京大学");
    assertEquals(List.of("北京大学", "Beijing Daxue"), shelf.find(shelf.phrase("北京大学", 0)));
    assertEquals(3, shelf.find(shelf.phrase("北京大学", 1)).size());
  }

  @ParameterizedTest
  @CsvSource({
    "Пётр Чайковский, tchaik",
    "Пётр Чайковский, pyotr tch",
    "Пётр Чайковский, чайк",
    "Pyotr Tchaikovsky, чайк",
    "ピョートル・チャイコフスキー, tchaik",
    "我在北京大学读书, beij",
    "삼성전자, 삼성ㅈ",
    "삼성전자, ㅅㅅ",
    "محمد صلاح, mohammed sal"
  })
  void theLastWordIsAPrefix(String document, String typed) throws IOException {
    FieldShelf shelf = new FieldShelf(document, "Лондон");
    assertEquals(List.of(document), shelf.find(shelf.typing(typed)));
  }

  @Test
  void aPrefixFindsEveryWordThatBeginsSo() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(200, "maria"));
    for (int i = 0; i < 26 * 26; i++) {
      texts.add("mari" + (char) ('a' + i / 26) + (char) ('a' + i % 26));
    }
    FieldShelf shelf = new FieldShelf(Map.of(), texts);
    assertEquals(texts.size(), shelf.searcher.count(shelf.typing("mari")));
  }

  @Test
  void numbersMatchOnlyThemselves() throws IOException {
    assertEquals(false, finds(Map.of(), "1 5", "15"));
    assertEquals(false, finds(Map.of(), "15", "1 5"));
    assertEquals(false, finds(Map.of(), "айфон", "iphone6"));
    assertTrue(finds(Map.of(), "آيفون ١٥", "iphone 15"));
  }

  @Test
  void soundAlikesOfOneScriptNeedHighLooseness() throws IOException {
    for (List<String> pair : List.of(List.of("Muhammad", "mohammed"), List.of("事实", "实施"))) {
      assertEquals(false, finds(Map.of(), pair.get(0), pair.get(1)));
      assertTrue(finds(Map.of("looseness", "high"), pair.get(0), pair.get(1)));
    }
  }

  @ParameterizedTest
  @CsvSource({"Чайковский, tchaikovsky", "محمد, mahmoud", "マイケル, michel"})
  void theThresholdIsTheLibrarysSimilarity(String document, String query) throws IOException {
    double similarity = Translit.similarity(query, document);
    assertTrue(finds(Map.of("minSimilarity", similarity - 1e-4), document, query));
    assertEquals(false, finds(Map.of("minSimilarity", similarity + 1e-4), document, query));
  }

  @Test
  void theFieldsOwnSettingsApply() throws IOException {
    Map<String, ?> rules = Map.of("mappings", "москва => moscow, ĉ => cx");
    assertTrue(finds(rules, "Москва", "moscow"));
    assertTrue(finds(rules, "cxu", "ĉu"));
    assertTrue(finds(Map.of("scripts", "greek"), "Αθήνα", "athina"));
    assertEquals(false, finds(Map.of("scripts", "greek"), "Москва", "moskva"));
    assertTrue(finds(Map.of("scripts", "greek"), "Москва", "москва"));
  }

  @Test
  void fuzzinessAndSynonyms() throws IOException {
    FieldShelf shelf = new FieldShelf("coat", "cat", "Роберт", "我在北京上学");
    FieldQueries queries = new FieldQueries(TranslitSettings.DEFAULTS.searchOptions());
    Query fuzzy = queries.word(FIELD, QueryText.of("cat").withTypos(word -> 1, 0, true), 0);
    assertEquals(List.of("cat", "coat"), shelf.find(fuzzy));
    QueryText bob = QueryText.of("bob").withSynonym(0, 1, "Robert");
    assertEquals(List.of("Роберт"), shelf.find(queries.word(FIELD, bob, 0)));
    QueryText capital = QueryText.of("capital").withSynonym(0, 1, "北京");
    assertEquals(List.of("我在北京上学"), shelf.find(queries.word(FIELD, capital, 0)));
  }

  @Test
  void typosKeepToTheThresholdAndToOneWordEach() throws IOException {
    FieldShelf shelf = new FieldShelf("maria", "marta", "martina");
    SearchOptions options = TranslitSettings.DEFAULTS.searchOptions();
    QueryText both = QueryText.of("maria marta").withTypos(word -> 1, 0, true);
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    all.add(new FieldQueries(options).word(FIELD, both, 0), Occur.MUST);
    all.add(new FieldQueries(options).word(FIELD, both, 1), Occur.MUST);
    assertEquals(List.of(), shelf.find(all.build()));
    QueryText one = QueryText.of("maria").withTypos(word -> 2, 0, true);
    assertEquals(3, shelf.find(new FieldQueries(options).word(FIELD, one, 0)).size());
    FieldQueries strict = new FieldQueries(options.withMinSimilarity(0.9));
    assertEquals(List.of("maria"), shelf.find(strict.word(FIELD, one, 0)));
  }

  @Test
  void badSettingsAreRefusedByName() {
    for (Map<String, ?> settings :
        List.of(
            Map.of("minSimilarity", "NaN"),
            Map.of("minSimilarity", 1.5),
            Map.of("rulesVersion", 1),
            Map.of("tones", true))) {
      String message =
          assertThrows(
                  IllegalArgumentException.class,
                  () -> new TranslitQueryBuilder(TranslitSettings.of(settings)))
              .getMessage();
      assertTrue(message.contains("[" + settings.keySet().iterator().next() + "]"), message);
    }
    assertNull(new TranslitQueryBuilder(TranslitSettings.DEFAULTS).createBooleanQuery(FIELD, "?!"));
  }
}
