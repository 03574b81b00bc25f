package dev.translit.integ;

import static dev.translit.integ.Client.strings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Both filters in the normalizer of a keyword field. */
interface NormalizerScenarios extends Scenarios {
  String KEYWORD_FIELD = "{type: keyword, normalizer: fold}";

  private List<Index> keywords(String... texts) {
    needsClassicApi();
    String byChars = "{normalizer: {fold: {char_filter: [translit], filter: [lowercase]}}}";
    return List.of(
        index("{normalizer: {fold: {filter: [translit, lowercase]}}}", KEYWORD_FIELD).add(texts),
        Index.create(client(), "chars", byChars, KEYWORD_FIELD).add(texts));
  }

  @Test
  default void keywordsMatchTermPrefixAndWildcardQueries() {
    for (Index index : keywords("Нижний Новгород", "Nizhniy Novgorod", "Нижний Тагил")) {
      String[] novgorod = {"Нижний Новгород", "Nizhniy Novgorod"};
      assertThat(index.find("term", "nizhniy novgorod")).containsExactlyInAnyOrder(novgorod);
      assertThat(index.find("term", "НИЖНИЙ НОВГОРОД")).containsExactlyInAnyOrder(novgorod);
      assertThat(index.find("prefix", "Нижний Н")).containsExactlyInAnyOrder(novgorod);
      assertThat(index.find("wildcard", "ниж*г?род")).containsExactlyInAnyOrder(novgorod);
    }
  }

  @Test
  default void keywordsSortAndAggregateAcrossScripts() {
    for (Index index : keywords("Zagreb", "Москва", "Αθήνα", "Moskva", "Berlin")) {
      JsonObject reply =
          index.search("{sort: [text, _doc], aggs: {top: {terms: {field: text, size: 1}}}}");
      assertThat(Index.texts(reply))
          .containsExactly("Αθήνα", "Berlin", "Москва", "Moskva", "Zagreb");
      assertThat(strings(reply, "aggregations", "top", "buckets", "key")).containsExactly("moskva");
      assertThat(strings(reply, "aggregations", "top", "buckets", "doc_count"))
          .containsExactly("2");
    }
  }

  @Test
  default void keywordsThatAreEmptyOrVanishAreIndexed() {
    for (Index index : keywords("", "ь", "Омск")) {
      assertThat(index.find("term", "ь")).contains("ь").doesNotContain("Омск");
      assertThat(index.find("term", "")).contains("");
    }
  }

  @Test
  default void aKeywordThatGrowsPastTheTermLimitIsCut() {
    needsClassicApi();
    // 20,000 bytes as written, and 40,000 romanized.
    String text = "щ".repeat(10_000);
    Index index = index("{normalizer: {fold: {filter: [translit]}}}", KEYWORD_FIELD).add(text);
    assertThat(index.find("term", text)).hasSize(1);
  }

  @Test
  default void aNormalizerRefusesFiltersThatStackOrChange() {
    for (String filter :
        List.of(
            "{type: translit, preserve_original: true}",
            "{type: translit, updateable: true}",
            "{type: translit_match}")) {
      assertRefused(
          "{filter: {f: " + filter + "}, normalizer: {fold: {filter: [f]}}}",
          KEYWORD_FIELD,
          "may not use filter [f]");
    }
  }

  @Test
  default void theStablePluginHasNoNormalizers() {
    assumeTrue(node().server().isStable());
    assertRefused(
        "{normalizer: {fold: {filter: [translit]}}}", KEYWORD_FIELD, "may not use filter");
    assertRefused(
        "{normalizer: {fold: {char_filter: [translit]}}}",
        KEYWORD_FIELD,
        "may not use char filter");
  }
}
