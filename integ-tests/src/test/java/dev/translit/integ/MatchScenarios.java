package dev.translit.integ;

import static dev.translit.integ.Index.query;
import static dev.translit.integ.Index.quote;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Search across scripts with the two analyzers, in each kind of query. */
interface MatchScenarios extends Scenarios {
  String MATCH_FIELD =
      "{type: text, analyzer: translit, search_analyzer: translit_search,"
          + " term_vector: with_positions_offsets}";

  String COMPOSER = "Пётр Ильич Чайковский";
  String WRITER = "Антон Чехов";
  String CHINESE = "他去年从上海搬走了";
  String THAI = "เราจะไปภูเก็ตพรุ่งนี้";

  // Thirty words each.
  String ENGLISH =
      "the morning train from yaroslavl reached kostroma before sunrise and every passenger"
          + " walked slowly along the frozen river towards the monastery where tchaikovsky"
          + " mohammed giuseppe and katherine were waiting";
  String RUSSIAN = "утренний поезд из Ярославля пришёл в Кострому ещё до рассвета ".repeat(3);

  List<String> MULTI_MATCH_TYPES =
      List.of(
          "best_fields", "most_fields", "cross_fields", "phrase", "phrase_prefix", "bool_prefix");

  private Index inThreeFields(String... texts) {
    String field = "{type: text, analyzer: translit, search_analyzer: translit_search";
    return index("{}", field + ", fields: {b: " + field + "}, c: " + field + "}}}").add(texts);
  }

  private static String multiMatch(String type, String text) {
    return "{multi_match: {fields: ['text*'], operator: and, type: "
        + type
        + ", query: "
        + quote(text)
        + "}}";
  }

  private Index matching(String... texts) {
    return index("{}", MATCH_FIELD).add(texts);
  }

  private static String boolPrefix(String text) {
    return "{match_bool_prefix: {text: {operator: and, query: " + quote(text) + "}}}";
  }

  @Test
  default void commonSpellingsFindAndMarkTheirWord() {
    Map<String, String> marked =
        Map.of(
            "dostoevsky", "писатель [Достоевский]",
            "Dostojewski", "писатель [Достоевский]",
            "Горбачёв", "Mikhail [Gorbachev] resigned",
            "thessaloniki", "η [Θεσσαλονίκη] τη νύχτα",
            "ahmed", "قال [أحمد] ذلك",
            "kanpur", "यह [कानपुर] है",
            "shanghai", "他去年从[上海]搬走了",
            "osaka", "明日[おおさか]、行く",
            "daegu", "[대구]에서 왔어요",
            "phuket", "เราจะไป[ภูเก็ต]พรุ่งนี้");
    Index index =
        matching(
            marked.values().stream()
                .map(text -> text.replaceAll("[\\[\\]]", ""))
                .distinct()
                .toArray(String[]::new));
    marked.forEach(
        (typed, expected) -> {
          for (String highlighter : HIGHLIGHTERS) {
            assertThat(index.highlight(highlighter, query("match", typed)))
                .as("%s with the %s highlighter", typed, highlighter)
                .first()
                .isEqualTo(expected);
          }
        });
  }

  @Test
  default void matchTakesEitherOperator() {
    Index index = matching(COMPOSER, WRITER);
    assertThat(index.find("match", "tchaikovsky chekhov"))
        .containsExactlyInAnyOrder(COMPOSER, WRITER);
    assertThat(index.matchAll("tchaikovsky chekhov")).isEmpty();
    assertThat(index.matchAll("tchaikovsky pyotr")).containsExactly(COMPOSER);
  }

  @Test
  default void wordsThatOnlySoundAlikeStayApartWithinAScript() {
    Index index = matching("a small boat", "старый дым", "时间", "корпус 12");
    for (String typed : List.of("bat", "дом", "事件", "korpus 13")) {
      assertThat(index.matchAll(typed)).as(typed).isEmpty();
    }
  }

  @Test
  default void theExactSpellingRanksFirst() {
    Index index = matching("Чехов", "Chekhov", "Антон", "Anton");
    assertThat(index.find("match", "chekhov")).containsExactly("Chekhov", "Чехов");
    assertThat(index.find("match", "чехов")).containsExactly("Чехов", "Chekhov");

    index.add(WRITER, "Anton Chekhov");
    assertThat(index.matchAll("anton chekhov")).containsExactly("Anton Chekhov", WRITER);
    assertThat(index.matchAll("антон чехов")).containsExactly(WRITER, "Anton Chekhov");
  }

  @Test
  default void phrasesMatchAcrossScripts() {
    Index index = matching(WRITER, "Чехов Антон", CHINESE, THAI);
    assertThat(index.find("match_phrase", "anton chehov")).containsExactly(WRITER);
    assertThat(index.find("match_phrase", "shang hai")).containsExactly(CHINESE);
    assertThat(index.find("match_phrase", "从上海")).containsExactly(CHINESE);
    assertThat(index.find("match_phrase", "海上")).isEmpty();
    assertThat(index.find("match_phrase", "ไปภูเก็ต")).containsExactly(THAI);
    for (String highlighter : HIGHLIGHTERS) {
      assertThat(index.highlight(highlighter, query("match_phrase", "anton chekhov")))
          .as(highlighter)
          .singleElement()
          .isIn("[Антон] [Чехов]", "[Антон Чехов]");
    }
  }

  @Test
  default void multiMatchWorksInEveryType() {
    Index index = inThreeFields(WRITER, COMPOSER);
    for (String type : MULTI_MATCH_TYPES) {
      String typed = type.endsWith("prefix") ? "anton chekh" : "anton chehov";
      assertThat(index.find(multiMatch(type, typed))).as(type).containsExactly(WRITER);
    }
  }

  @Test
  default void boolPrefixCompletesTheLastWord() {
    Index index = matching(COMPOSER, WRITER, "Пётр Первый", CHINESE);
    for (String typed :
        List.of("chayk", "petr chayk", "pyotr ch", "Пётр Чайк", "Пётр Ч", "pyotr tchaikovsky")) {
      assertThat(index.find(boolPrefix(typed))).as(typed).containsExactly(COMPOSER);
    }
    assertThat(index.find(boolPrefix("shangh"))).containsExactly(CHINESE);
    assertThat(index.find(boolPrefix("从上"))).containsExactly(CHINESE);
    assertThat(index.find(boolPrefix("chayk petr"))).isEmpty();
    assertThat(index.find(boolPrefix("petr chayk "))).isEmpty();
    assertThat(index.highlight("unified", boolPrefix("chayk")))
        .containsExactly("Пётр Ильич [Чайковский]");
    // The same analyzer, on the same threads, must not complete words for other queries.
    assertThat(index.matchAll("petr chayk")).isEmpty();
  }

  @Test
  default void phrasePrefixCompletesTheLastWord() {
    Index index = matching(WRITER, "Чехов Антон");
    for (String typed : List.of("anton chekh", "anton c", "Антон Чех")) {
      assertThat(index.find("match_phrase_prefix", typed)).as(typed).containsExactly(WRITER);
    }
  }

  @Test
  default void queryStringSeesRomanizationsAndNoKeys() {
    Index index = matching(COMPOSER, WRITER, "Рига");
    for (String typed :
        List.of("chayk*", "Чайк*", "cha?kovskiy", "chaykovskij~1", "tchaikovsky AND petr")) {
      assertThat(index.queryString(typed)).as(typed).containsExactly(COMPOSER);
    }
    assertThat(index.queryString("\"anton chekhov\"")).containsExactly(WRITER);
    // Keys hold the name of a script, which a prefix or a near miss must not reach.
    for (String typed : List.of("cyrl*", "cyrlriga~2")) {
      assertThat(index.queryString(typed)).as(typed).isEmpty();
    }
  }

  @Test
  default void longQueriesStayUnderTheClauseLimit() {
    String chinese = "他去年从上海搬到北京工作以后很少回家看父母".repeat(3);
    String thai = THAI.repeat(3);
    Index index = matching(ENGLISH, RUSSIAN, chinese, thai);
    for (String text : List.of(ENGLISH, RUSSIAN, chinese, thai)) {
      assertThat(index.matchAll(text)).containsExactly(text);
      assertThat(index.find("match_phrase", text)).containsExactly(text);
      assertThat(index.find(boolPrefix(text))).containsExactly(text);
      for (String highlighter : HIGHLIGHTERS) {
        assertThat(index.highlight(highlighter, query("match", text))).as(highlighter).isNotEmpty();
      }
    }
  }

  @Test
  default void longQueriesOverSeveralFieldsStayUnderTheClauseLimit() {
    Index index = inThreeFields(ENGLISH, RUSSIAN);
    for (String type : MULTI_MATCH_TYPES) {
      for (String text : List.of(ENGLISH, RUSSIAN)) {
        assertThat(index.find(multiMatch(type, text))).as(type).containsExactly(text);
      }
    }
  }

  @Test
  default void aForgottenSearchAnalyzerStillFindsStandardSpellings() {
    Index index = index("{}", "{type: text, analyzer: translit}").add(WRITER, CHINESE, COMPOSER);
    assertThat(index.matchAll("Чехов")).containsExactly(WRITER);
    assertThat(index.matchAll("anton chekhov")).containsExactly(WRITER);
    assertThat(index.matchAll("上海")).containsExactly(CHINESE);
    assertThat(index.matchAll("shang hai")).containsExactly(CHINESE);
  }

  @Test
  default void loosenessChangesWithNoReindex() {
    Index index =
        index(
                """
                {analyzer: {low: {type: translit_search, looseness: low},
                            high: {type: translit_search, looseness: high}}}
                """,
                MATCH_FIELD)
            .add(COMPOSER, "Muhammad");
    assertThat(index.find(with("low", "chaykovskiy"))).containsExactly(COMPOSER);
    assertThat(index.find(with("low", "tschaikowsky"))).isEmpty();
    assertThat(index.find("match", "tschaikowsky")).containsExactly(COMPOSER);
    assertThat(index.find("match", "mohammed")).isEmpty();
    assertThat(index.find(with("high", "mohammed"))).containsExactly("Muhammad");
  }

  private static String with(String analyzer, String text) {
    return "{match: {text: {query: " + text + ", analyzer: " + analyzer + "}}}";
  }

  @Test
  default void aCustomChainDoesWhatTheAnalyzersDo() {
    Index index =
        index(
                """
                {filter: {search: {type: translit_match, side: search}},
                 analyzer: {chain: {tokenizer: translit, filter: [translit_match]},
                            queries: {tokenizer: translit, filter: [search]}}}
                """,
                "{type: text, analyzer: chain, search_analyzer: queries}")
            .add(COMPOSER, CHINESE);
    assertThat(index.terms(CHINESE))
        .isEqualTo(client().analyze("{analyzer: translit, text: " + quote(CHINESE) + "}"));
    assertThat(index.find("match", "tchaikovsky")).containsExactly(COMPOSER);
    assertThat(index.find(boolPrefix("petr chayk"))).containsExactly(COMPOSER);
    assertThat(index.queryString("Чайк*")).containsExactly(COMPOSER);
  }

  @Test
  default void aWordIsNotJoinedAcrossValues() {
    Index index = matching(CHINESE).addOne("在楼上", "海边");
    assertThat(index.find("match", "shanghai")).containsExactly(CHINESE);
    assertThat(index.find("match_phrase", "上海")).containsExactly(CHINESE);
  }
}
