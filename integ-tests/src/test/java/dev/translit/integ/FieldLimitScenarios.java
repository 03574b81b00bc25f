package dev.translit.integ;

import static dev.translit.integ.Client.strings;
import static dev.translit.integ.Index.query;
import static dev.translit.integ.Index.quote;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the field hides, what it refuses, and how much it takes. */
interface FieldLimitScenarios extends Scenarios {
  /** Texts in the scripts that have internal terms. */
  private Index mixed() {
    return field("").add("cat", "London", "Москва", "我在北京上学", "東京タワー", "เชียงใหม่", "ኢትዮጵያ");
  }

  private Index twentyFields() {
    return field(
        IntStream.range(1, 20)
            .mapToObj(i -> "f" + i + ": {type: translit}")
            .collect(joining(", ", "fields: {", "}")));
  }

  private Client.Reply search(Index index, String body) {
    return client().send("POST", index.path("_search"), body);
  }

  @Test
  default void patternsAndRangesSeeOnlyWords() {
    Index index = mixed();
    assertThat(index.find("wildcard", "*a*")).containsExactly("cat");
    assertThat(index.find("wildcard", "МОС?ва")).containsExactly("Москва");
    assertThat(index.queryString("*a*")).containsExactly("cat");
    assertThat(index.find("regexp", ".*[a-z].*")).containsExactlyInAnyOrder("cat", "London");
    assertThat(index.find("regexp", "[\u0001-\u001f].*")).isEmpty();
    assertThat(index.find("{range: {text: {lt: d}}}")).containsExactly("cat");
    assertThat(index.find("{range: {text: {gte: '', lt: d}}}")).containsExactly("cat");
    assertThat(index.highlight("unified", query("wildcard", "*a*"))).containsExactly("[cat]");
  }

  @Test
  default void suggestersOfferOnlyWords() {
    Index index = mixed();
    List<String> internal =
        index.terms("Москва 北京 タワー เชียงใหม่ ኢትዮጵያ").stream()
            .filter(term -> term.charAt(0) < ' ')
            .map(term -> term.replaceAll("\\p{Cntrl}", ""))
            .toList();
    assertThat(internal).isNotEmpty();
    JsonObject reply =
        index.search(
            "{suggest: {s: {term: {field: text, prefix_length: 0, min_word_length: 1}, text: "
                + quote("Londen " + String.join(" ", internal))
                + "}}}");
    assertThat(strings(reply, "suggest", "s", "options", "text"))
        .contains("london")
        .noneMatch(word -> word.charAt(0) < ' ');
  }

  @Test
  default void whatTheFieldCannotDoIsRefused() {
    Index index = mixed();
    for (String body :
        List.of(
            "{aggs: {a: {terms: {field: text}}}}",
            "{aggs: {a: {significant_terms: {field: text}}}}",
            "{sort: text}")) {
      assertBadRequest(search(index, body), "[text]", "multi-field", "[keyword]");
    }
    for (String body :
        List.of(
            "{aggs: {a: {significant_text: {field: text, min_doc_count: 1}}}}",
            "{query: {intervals: {text: {match: {query: moskva}}}}}",
            "{query: {span_multi: {match: {prefix: {text: mosk}}}}}")) {
      assertBadRequest(search(index, body), "[text]", "multi-field");
    }
    assertBadRequest(search(index, "{query: {span_term: {text: moskva}}}"), "Cannot extract");
    assertBadRequest(
        search(index, "{query: {combined_fields: {query: moskva, fields: [text]}}}"),
        "combined_fields");
    assertBadRequest(
        search(index, "{query: {more_like_this: {like: moskva, fields: [text]}}}"),
        "more_like_this");
  }

  @Test
  default void sixteenWordsOverTwentyFieldsStayUnderTheClauseLimit() {
    String names =
        "anton chekhov pyotr tchaikovsky lev tolstoy fyodor dostoevsky ivan turgenev nikolai gogol"
            + " boris pasternak anna akhmatova";
    String russian =
        "Антон Чехов Пётр Чайковский Лев Толстой Фёдор Достоевский Иван Тургенев Николай Гоголь"
            + " Борис Пастернак Анна Ахматова";
    // Several spellings of each word, so that counting terms would pass the limit.
    Index index =
        twentyFields().add(russian, names, russian.replace('о', 'а'), russian.replace('е', 'э'));
    for (String type : MatchScenarios.MULTI_MATCH_TYPES) {
      String query =
          "{multi_match: {fields: ['text*'], type: " + type + ", query: '" + names + "'}}";
      assertThat(index.find(query)).as(type).contains(russian, names);
    }
    assertThat(index.find("{query_string: {query: '" + names + "'}}")).contains(russian, names);
  }

  @Test
  default void aTimeoutIsReportedAsOneAndFailsNoShard() {
    Index index = twentyFields().add(MatchScenarios.RUSSIAN, "我在北京上学", "محمد صلاح");
    // The request cache of OpenSearch 2.13 fails on any search that times out.
    client().ok("PUT", index.path("_settings"), "{index.requests.cache.enable: false}");
    String query = "{multi_match: {fields: ['text*'], query: '" + MatchScenarios.ENGLISH + "'}}";
    for (String rest : List.of("size: 10", "size: 0", "aggs: {n: {filter: {match_all: {}}}}")) {
      JsonObject reply = index.search("{timeout: '1ms', query: " + query + ", " + rest + "}");
      assertThat(strings(reply, "timed_out")).as(rest).containsExactly("true");
    }
    assertThat(index.find(query)).contains(MatchScenarios.RUSSIAN);
  }

  @Test
  default void aCancelledSearchEndsAndSpoilsNoLaterOne() {
    Index index = twentyFields().add(MatchScenarios.RUSSIAN, "我在北京上学", "محمد صلاح");
    // No two texts are the same, so none has the work of another to go on.
    String phrases =
        IntStream.range(0, 40)
            .mapToObj(i -> (MatchScenarios.ENGLISH + " ").repeat(2) + i)
            .map(text -> "{multi_match: {fields: ['text*'], type: phrase, query: '" + text + "'}}")
            .collect(joining(", "));
    String body = "{query: {bool: {should: [" + phrases + "]}}}";
    CompletableFuture<Client.Reply> reply =
        CompletableFuture.supplyAsync(() -> search(index, body));
    while (!reply.isDone()) {
      client().ok("POST", "/_tasks/_cancel?actions=indices:data/read/search", "");
    }
    assertThat(reply.join().body()).containsIgnoringCase("cancel");
    assertThat(index.find("match", MatchScenarios.ENGLISH + " " + MatchScenarios.ENGLISH + " 0"))
        .contains(MatchScenarios.RUSSIAN);
  }

  @Test
  default void aPageIsAnsweredAndABookIsRefused() {
    Index index = mixed();
    String page = IntStream.range(0, 500).mapToObj(i -> "word" + i).collect(joining(" "));
    assertThat(index.find("match", "moskva " + page + " london"))
        .containsExactlyInAnyOrder("Москва", "London");
    assertThat(index.find("match_phrase", page)).isEmpty();
    assertThat(index.find("match", "ae".repeat(5000))).isEmpty();
    for (String type : List.of("match", "match_phrase", "match_bool_prefix")) {
      assertBadRequest(
          search(index, "{query: " + query(type, "moskva ".repeat(10_000)) + "}"),
          "[text]",
          "16384 characters");
      assertBadRequest(
          search(index, "{query: " + query(type, "a ".repeat(2000)) + "}"), "1024 words");
    }
  }

  @Test
  default void theLargestListOfSynonymsLeavesTheNodeWorking() {
    String rules =
        IntStream.range(0, 10_000)
            .mapToObj(
                rule ->
                    IntStream.range(0, 32)
                        .mapToObj(entry -> String.valueOf(32 * rule + entry))
                        .collect(joining(",", "'", "'")))
            .collect(joining(","));
    Index index = field("synonyms: [" + rules + "]").add("319968", "319967");
    assertThat(index.find("match", "319999")).containsExactly("319968");
  }

  @Test
  default void aRepetitivePhraseInRepetitiveTextLeavesTheNodeWorking() {
    Index index = field("").add(Collections.nCopies(2000, "哈".repeat(1000)).toArray(String[]::new));
    assertThat(index.count(query("match_phrase", "哈".repeat(32)))).isEqualTo(2000);
  }

  @Test
  default void expensiveQueriesAreRefusedWhenTheClusterSaysSo() {
    Index index = mixed();
    String setting = "{persistent: {search.allow_expensive_queries: ";
    client().ok("PUT", "/_cluster/settings", setting + "false}}");
    try {
      for (String type : List.of("prefix", "fuzzy")) {
        assertBadRequest(
            search(index, "{query: " + query(type, "moskv") + "}"), "allow_expensive_queries");
      }
      assertThat(index.find("match", "moskva")).containsExactly("Москва");
    } finally {
      client().ok("PUT", "/_cluster/settings", setting + "true}}");
    }
  }

  @Test
  default void theGreatestSlopAllowsAnyDistance() {
    Index index = field("").add("Чехов и не только Антон");
    // This analyzer drops "the", which adds a gap to the slop.
    String phrase = "{query: 'anton the chekhov', analyzer: stop, slop: 2147483647}";
    assertThat(index.find("{match_phrase: {text: " + phrase + "}}")).hasSize(1);
  }

  @Test
  default void theCacheHasANodeSetting() {
    needsField();
    JsonObject reply = client().ok("GET", "/_cluster/settings?include_defaults&flat_settings", "");
    assertThat(strings(reply, "defaults", "translit.cache.size")).containsExactly("12.5%");
  }
}
