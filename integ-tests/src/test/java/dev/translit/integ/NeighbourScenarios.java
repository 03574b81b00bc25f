package dev.translit.integ;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The filters beside the server's own. */
interface NeighbourScenarios extends Scenarios {
  private Index withSynonyms(String filters) {
    needsCommonFilters();
    return index(synonyms(filters), "{type: text, analyzer: fold, search_analyzer: chain}")
        .add("Санкт-Петербург", "Москва");
  }

  private static String synonyms(String filters) {
    return """
        {filter: {synonyms: {type: synonym_graph, synonyms: ['питер, санкт петербург']},
                  both: {type: translit, preserve_original: true}},
         analyzer: {fold: {tokenizer: standard, filter: [lowercase, translit]},
                    chain: {tokenizer: standard, filter: [lowercase, FILTERS]}}}
        """
        .replace("FILTERS", filters);
  }

  @Test
  default void beforeAndAfterLowercase() {
    for (String filters : List.of("[translit, lowercase]", "[lowercase, translit]")) {
      assertThat(
              client().analyze("{tokenizer: standard, filter: " + filters + ", text: 'ЩУКА Θεός'}"))
          .containsExactly("shchuka", "theos");
    }
  }

  @Test
  default void afterSynonyms() {
    Index index = withSynonyms("synonyms, translit");
    assertThat(index.find("match", "Питер")).containsExactly("Санкт-Петербург");
  }

  @Test
  default void beforeSynonymsTheRulesAreRomanizedToo() {
    Index index = withSynonyms("translit, synonyms");
    assertThat(index.find("match", "Piter")).containsExactly("Санкт-Петербург");
  }

  @Test
  default void keepingTheOriginalDoesNotBreakSynonymRules() {
    Index index = withSynonyms("both, synonyms");
    assertThat(index.find("match", "Piter")).containsExactly("Санкт-Петербург");
  }

  @Test
  default void synonymsMustComeBeforeTheMatchFilter() {
    needsCommonFilters();
    assertRefused(
        synonyms("translit_match, synonyms"), CHAIN_FIELD, "put the synonym filter first");
  }

  @Test
  default void synonymsOfSeveralWordsFeedTheMatchFilter() {
    needsCommonFilters();
    String hotel = "гостиница Санкт Петербург Чайковский";
    Index index =
        index(
                """
                {filter: {synonyms: {type: synonym_graph,
                                     synonyms: ['spb, sankt peterburg, the city on the neva']},
                          search: {type: translit_match, side: search}},
                 analyzer: {chain: {tokenizer: translit, filter: [lowercase, synonyms, search]}}}
                """,
                "{type: text, analyzer: translit, search_analyzer: chain}")
            .add(hotel, "гостиница Москва");
    assertThat(index.matchAll("SPb")).containsExactly(hotel);
    assertThat(index.matchAll("gostinitsa spb tchaikovsky")).containsExactly(hotel);
    for (int slop : List.of(0, 2)) {
      assertThat(
              index.find("{match_phrase: {text: {query: 'gostinitsa spb', slop: " + slop + "}}}"))
          .containsExactly(hotel);
    }
  }

  @Test
  default void beforeAndAfterEdgeNgrams() {
    needsCommonFilters();
    String request = "{tokenizer: standard, text: 'Щука', filter: ";
    String ngrams = "{type: edge_ngram, min_gram: 1, max_gram: 3}";
    assertThat(client().analyze(request + "[translit, " + ngrams + "]}"))
        .containsExactly("S", "Sh", "Shc");
    assertThat(client().analyze(request + "[" + ngrams + ", translit]}"))
        .containsExactly("Shch", "Shchu", "Shchuk");
  }

  @Test
  default void afterHtmlStrip() {
    assertHighlightsInHtml("[html_strip, translit]");
  }

  @Test
  default void beforeHtmlStrip() {
    assertHighlightsInHtml("[translit, html_strip]");
  }

  private void assertHighlightsInHtml(String charFilters) {
    needsCommonFilters();
    Index index =
        chain("{char_filter: " + charFilters + ", tokenizer: standard}")
            .add("<p title=\"щи\">Борщ &amp; щи на обед</p>");
    for (String highlighter : HIGHLIGHTERS) {
      assertThat(index.highlight(highlighter, Index.query("match", "shchi")))
          .as(highlighter)
          .containsExactly("<p title=\"щи\">Борщ &amp; [щи] на обед</p>");
    }
  }
}
