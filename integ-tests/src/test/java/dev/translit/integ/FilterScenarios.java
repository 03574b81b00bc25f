package dev.translit.integ;

import static dev.translit.integ.Client.strings;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Plain romanization in text fields, by the token filter and by the char filter. */
interface FilterScenarios extends Scenarios {
  String BY_TOKENS = "{tokenizer: standard, filter: [translit, lowercase]}";
  String BY_CHARS = "{char_filter: [translit], tokenizer: standard, filter: [lowercase]}";

  /** Returns an index for each filter, with the same documents. */
  private List<Index> both(String... texts) {
    return List.of(
        chain(BY_TOKENS).add(texts),
        Index.create(client(), "chars", "{analyzer: {chain: " + BY_CHARS + "}}", CHAIN_FIELD)
            .add(texts));
  }

  @Test
  default void eachFieldHasItsOwnLang() {
    Index index =
        index(
                """
                {filter: {ru: {type: translit, lang: ru}, uk: {type: translit, lang: uk-UA}},
                 analyzer: {ru: {tokenizer: standard, filter: [ru, lowercase]},
                            uk: {tokenizer: standard, filter: [uk, lowercase]}}}
                """,
                "{type: text, analyzer: ru, fields: {uk: {type: text, analyzer: uk}}}")
            .add("город Ужгород");
    assertThat(index.highlight("unified", Index.query("match", "uzhgorod")))
        .containsExactly("город [Ужгород]");
    assertThat(index.find("match", "uzhhorod")).isEmpty();
    assertThat(index.find("{match: {text.uk: uzhhorod}}")).hasSize(1);
    assertThat(index.find("{match: {text.uk: uzhgorod}}")).isEmpty();
  }

  @Test
  default void analyzeTakesInlineDefinitions() {
    assertThat(
            client()
                .analyze(
                    "{tokenizer: standard, filter: [{type: translit, lang: de}], text: 'München'}"))
        .containsExactly("Muenchen");
    assertThat(
            client()
                .analyze(
                    "{tokenizer: standard, char_filter: [{type: translit, lang: el}], text: 'Αθήνα'}"))
        .containsExactly("Athina");
    assertThat(
            client().analyze("{tokenizer: translit, filter: [translit], text: 'Нижний Новгород'}"))
        .containsExactly("Nizhniy", "Novgorod");
  }

  @Test
  default void queryStringFoldsPrefixesWildcardsAndFuzzyTerms() {
    for (Index index : both("Новосибирск", "Novosibirsk", "Самара")) {
      for (String query :
          List.of("novos*", "Новос*", "ново*бирск", "novos?birsk", "Новосиберск~1")) {
        assertThat(index.queryString(query))
            .as("%s in %s", query, index.name())
            .containsExactlyInAnyOrder("Новосибирск", "Novosibirsk");
      }
    }
  }

  @Test
  default void phrasesKeepTheirOrder() {
    for (Index index : both("Великий Новгород", "Новгород Великий")) {
      assertThat(index.find("match_phrase", "velikiy novgorod"))
          .containsExactly("Великий Новгород");
    }
  }

  @Test
  default void highlightersMarkTheSourceText() {
    // Щ grows and ь vanishes, so the offsets move both ways before the match.
    for (Index index : both("Щука и карась живут в Волге")) {
      for (String highlighter : HIGHLIGHTERS) {
        assertThat(index.highlight(highlighter, Index.query("match", "shchuka karas volge")))
            .as("%s in %s", highlighter, index.name())
            .containsExactly("[Щука] и [карась] живут в [Волге]");
      }
    }
  }

  @Test
  default void valuesOfOneFieldStayApart() {
    for (Index index : both("Тверь")) {
      index.addOne("Щучье озеро", "Пермь", "река Чусовая");
      assertThat(index.find("match_phrase", "ozero perm")).isEmpty();
      for (String highlighter : HIGHLIGHTERS) {
        assertThat(index.highlight(highlighter, Index.query("match", "chusovaya")))
            .as("%s in %s", highlighter, index.name())
            .contains("река [Чусовая]");
      }
    }
  }

  @Test
  default void theCompletionSuggesterTakesEitherScript() {
    Index index =
        index("{analyzer: {chain: " + BY_TOKENS + "}}", "{type: completion, analyzer: chain}")
            .add("Владивосток", "Владимир", "Волгоград");
    for (String prefix : List.of("vlad", "Влад")) {
      JsonObject reply =
          index.search("{suggest: {city: {prefix: '" + prefix + "', completion: {field: text}}}}");
      assertThat(strings(reply, "suggest", "city", "options", "text"))
          .containsExactlyInAnyOrder("Владивосток", "Владимир");
    }
  }

  /** Returns an index that stacks the romanization on the original on one side only. */
  private Index oneSided(String mapping) {
    return index(
            """
            {filter: {both: {type: translit, preserve_original: true}},
             analyzer: {chain: {tokenizer: standard, filter: [lowercase, both]}}}
            """,
            mapping)
        .add("Самара", "Samara");
  }

  @Test
  default void foldingAtIndexTimeOnly() {
    Index index = oneSided("{type: text, analyzer: chain, search_analyzer: standard}");
    assertThat(index.find("match", "samara")).containsExactlyInAnyOrder("Самара", "Samara");
    assertThat(index.find("match", "самара")).containsExactly("Самара");
  }

  @Test
  default void foldingAtSearchTimeOnly() {
    Index index = oneSided("{type: text, analyzer: standard, search_analyzer: chain}");
    assertThat(index.find("match", "samara")).containsExactly("Samara");
    assertThat(index.find("match", "самара")).containsExactlyInAnyOrder("Самара", "Samara");
  }

  @Test
  default void foldingOnBothSidesRanksTheOriginalFirst() {
    Index index = oneSided(CHAIN_FIELD);
    assertThat(index.find("match", "самара")).containsExactly("Самара", "Samara");
    assertThat(index.find("match", "samara")).hasSize(2);
    assertThat(index.queryString("Сам*")).hasSize(2);
  }
}
