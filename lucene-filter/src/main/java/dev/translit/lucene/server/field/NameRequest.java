package dev.translit.lucene.server.field;

import static dev.translit.lucene.internal.Setting.Spelling.SNAKE_CASE;

import dev.translit.internal.engine.Choices;
import dev.translit.internal.search.Looseness;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.words.LogOdds;
import dev.translit.lucene.internal.Component;
import dev.translit.lucene.internal.Setting;
import dev.translit.lucene.internal.SettingValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The body of a {@code translit} query: {@code {"name": {"query": "...", "min_similarity": 0.8}}},
 * or for short {@code {"name": "..."}}. What is null is left to the field's mapping.
 */
public record NameRequest(
    String field, String query, @Nullable Double minSimilarity, @Nullable String looseness) {
  private static final String QUERY = "query";
  private static final String MIN_SIMILARITY = "min_similarity";
  private static final String LOOSENESS = "looseness";
  private static final String BOOST = "boost";
  private static final String NAME = "_name";
  private static final List<String> KEYS = List.of(QUERY, MIN_SIMILARITY, LOOSENESS, BOOST, NAME);

  /** A request, with the options that every query of a server has. */
  public record Parsed(NameRequest request, float boost, @Nullable String name) {}

  /** Refuses what no field could answer. */
  public NameRequest {
    if (query.length() > NameQuery.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "[query] is a name of up to "
              + NameQuery.MAX_LENGTH
              + " characters; search for longer text with [match]");
    }
    if (minSimilarity != null && !(minSimilarity >= 0 && minSimilarity <= 1)) {
      throw new IllegalArgumentException(
          "[" + MIN_SIMILARITY + "] takes a number from 0 to 1, not [" + minSimilarity + "]");
    }
    if (looseness != null) {
      looseness = parseLooseness(looseness).name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads the query's JSON. */
  public static Parsed parse(Map<String, Object> body) {
    if (body.size() != 1) {
      throw new IllegalArgumentException(
          "name one field, as in {\"name\": {\"query\": \"...\"}}, not " + body.keySet());
    }
    String field = body.keySet().iterator().next();
    Object value = body.get(field);
    Map<?, ?> options =
        value instanceof Map<?, ?> map ? map : value == null ? Map.of() : Map.of(QUERY, value);
    for (Object key : options.keySet()) {
      if (!KEYS.contains(key.toString())) {
        throw Choices.unknown("option", key.toString(), KEYS);
      }
    }
    String query = string(options, QUERY);
    if (query == null) {
      throw new IllegalArgumentException("[query] is missing; give the name to look for");
    }
    Double boost = number(options, BOOST);
    return new Parsed(
        new NameRequest(field, query, number(options, MIN_SIMILARITY), string(options, LOOSENESS)),
        boost == null ? 1 : boost.floatValue(),
        string(options, NAME));
  }

  /** Returns the options to write under the field's name. */
  public Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put(QUERY, query);
    if (minSimilarity != null) {
      options.put(MIN_SIMILARITY, minSimilarity);
    }
    if (looseness != null) {
      options.put(LOOSENESS, looseness);
    }
    return options;
  }

  /** Returns the refusal of a field of another type. */
  public IllegalArgumentException wrongType(String type) {
    return new IllegalArgumentException(
        "the [translit] query needs a field of type [translit], but ["
            + field
            + "] is of type ["
            + type
            + "]");
  }

  /** Returns the Lucene query on the field that this request names. */
  public Query toQuery(TranslitField target, @Nullable IndexSearcher shard) {
    if (!target.isOn(FieldParameter.DOC_VALUES)) {
      throw new IllegalArgumentException(
          "the [translit] query needs [doc_values], which field [" + field + "] has switched off");
    }
    SearchOptions options = target.searchOptions();
    if (looseness != null) {
      options = options.withLooseness(parseLooseness(looseness));
    }
    double threshold = minSimilarity == null ? options.leastSimilarity() : minSimilarity;
    // A close name may hold a word that is less close, so the threshold is not one for words.
    SearchOptions forWords =
        new SearchOptions(options.field(), options.looseness(), OptionalDouble.empty());
    if (threshold < LogOdds.toSimilarity(forWords.sureLogOdds())) {
      // Such a name may have no sure word to support the others.
      forWords = forWords.withMinSimilarity(forWords.leastSimilarity());
    }
    return new NameQuery(
        target.name(), query, threshold, target.queries(forWords, shard).anyWord(query));
  }

  private static Looseness parseLooseness(String value) {
    return new SettingValues(Component.FIELD, SNAKE_CASE, Map.of(LOOSENESS, value))
        .choice(Setting.LOOSENESS, Looseness.NORMAL);
  }

  private static @Nullable String string(Map<?, ?> options, String key) {
    Object value = options.get(key);
    if (value instanceof Map || value instanceof List) {
      throw new IllegalArgumentException("[" + key + "] takes a single value");
    }
    return value == null ? null : value.toString();
  }

  private static @Nullable Double number(Map<?, ?> options, String key) {
    String value = string(options, key);
    try {
      return value == null ? null : Double.valueOf(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("[" + key + "] takes a number, not [" + value + "]", e);
    }
  }
}
