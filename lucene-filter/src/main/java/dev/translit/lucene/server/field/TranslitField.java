package dev.translit.lucene.server.field;

import static dev.translit.lucene.internal.Setting.Spelling.SNAKE_CASE;

import dev.translit.internal.engine.Choices;
import dev.translit.internal.search.SearchOptions;
import dev.translit.lucene.TranslitAnalyzer;
import dev.translit.lucene.TranslitSettings;
import dev.translit.lucene.internal.Component;
import dev.translit.lucene.internal.ConfigDirectory;
import dev.translit.lucene.internal.field.FieldQueries;
import dev.translit.lucene.internal.field.FieldValues;
import dev.translit.lucene.internal.field.LookupCache;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/** One field of type {@code translit}, with its parameters checked. Immutable. */
public final class TranslitField {
  /** The name of the field type, and of the query. */
  public static final String TYPE = "translit";

  private final String name;
  private final Map<FieldParameter, Object> values = new EnumMap<>(FieldParameter.class);
  private final FieldType luceneType = new FieldType();
  private final Analyzer indexAnalyzer;
  private final Analyzer searchAnalyzer;
  private final QueryReader reader;
  private final TranslitSettings settings;
  private final LookupCache cache;

  /**
   * Checks a field's mapping.
   *
   * @param parameters what {@link FieldParameter#parse} gave for each parameter, or its default
   * @param analyzers the index's analyzer of a name, or null
   */
  public TranslitField(
      String name,
      Function<FieldParameter, @Nullable Object> parameters,
      Function<String, @Nullable Analyzer> analyzers,
      NodeServices node) {
    this.name = name;
    cache = node.cache();
    Map<String, Object> given = new TreeMap<>();
    for (FieldParameter parameter : FieldParameter.values()) {
      Object value = parameters.apply(parameter);
      if (value != null) {
        values.put(parameter, value);
        if (parameter.isSetting()) {
          given.put(parameter.key(), value);
        }
      }
    }
    try {
      settings =
          TranslitSettings.parse(
              Component.FIELD, SNAKE_CASE, given, new ConfigDirectory(node.configDirectory()));
      indexAnalyzer = TranslitAnalyzer.forField(settings);
      reader = new QueryReader(name, synonyms(analyzers));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("field [" + name + "]: " + e.getMessage(), e);
    }
    searchAnalyzer = new WordAnalyzer(reader);

    boolean offsets = "offsets".equals(value(FieldParameter.INDEX_OPTIONS));
    boolean vectors = !"no".equals(value(FieldParameter.TERM_VECTOR));
    luceneType.setIndexOptions(
        offsets
            ? IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS
            : IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
    luceneType.setStoreTermVectors(vectors);
    luceneType.setStoreTermVectorPositions(vectors);
    luceneType.setStoreTermVectorOffsets(vectors);
    luceneType.setStored(isOn(FieldParameter.STORE));
    luceneType.freeze();
  }

  /** Refuses a mapping's keys that are neither parameters nor among the server's own. */
  public static void checkKeys(Collection<String> keys, Collection<String> serverKeys) {
    for (String key : keys) {
      if (!serverKeys.contains(key) && !FieldParameter.keys().contains(key)) {
        throw Choices.unknown("parameter", key, FieldParameter.keys());
      }
    }
  }

  /** Returns the field's full name. */
  public String name() {
    return name;
  }

  /** Returns a parameter's value, if it has one. */
  public @Nullable Object value(FieldParameter parameter) {
    return values.get(parameter);
  }

  /** Returns how Lucene indexes the text. */
  public FieldType luceneType() {
    return luceneType;
  }

  /** Returns the analyzer of documents. */
  public Analyzer indexAnalyzer() {
    return indexAnalyzer;
  }

  /** Returns the analyzer whose tokens {@link StockQueries} understands. */
  public Analyzer searchAnalyzer() {
    return searchAnalyzer;
  }

  /**
   * Returns a name that only fields with the same synonyms share, since {@code cross_fields}
   * analyzes a query once for all fields whose analyzers have one name.
   */
  public String searchAnalyzerName() {
    Object rules = value(FieldParameter.SYNONYMS);
    Object analyzer = value(FieldParameter.SEARCH_ANALYZER);
    return "_"
        + TYPE
        + (rules == null ? "" : " " + rules)
        + (analyzer == null ? "" : "/" + analyzer);
  }

  /** Returns what the server's own queries call, for a search of one shard or of none. */
  public StockQueries queries(@Nullable IndexSearcher shard) {
    return queries(settings.searchOptions(), shard);
  }

  StockQueries queries(SearchOptions options, @Nullable IndexSearcher shard) {
    return new StockQueries(name, new FieldQueries(options, cache), reader, shard);
  }

  /** Adds one value to a document. */
  public void index(String value, Consumer<IndexableField> document) {
    document.accept(new Field(name, value, luceneType));
    if (isOn(FieldParameter.DOC_VALUES)) {
      document.accept(FieldValues.docValue(name, value));
    }
  }

  /** Returns the refusal of queries that read positions of single terms. */
  public IllegalArgumentException noIntervals() {
    return unsupported(name, "[intervals] and span queries", "text");
  }

  /** Returns the refusal of what needs each document's terms. */
  public IllegalArgumentException noFielddata() {
    return unsupported(name, "sorting, aggregations and scripts", "keyword");
  }

  static IllegalArgumentException unsupported(String field, String what, String otherType) {
    return new IllegalArgumentException(
        "field ["
            + field
            + "] of type [translit] does not support "
            + what
            + "; add a multi-field of type ["
            + otherType
            + "] and use that");
  }

  SearchOptions searchOptions() {
    return settings.searchOptions();
  }

  boolean isOn(FieldParameter flag) {
    return value(flag) instanceof Boolean on && on;
  }

  private List<SynonymSource> synonyms(Function<String, @Nullable Analyzer> analyzers) {
    List<SynonymSource> sources = new ArrayList<>();
    Object rules = value(FieldParameter.SYNONYMS);
    if (rules != null) {
      sources.add(new SynonymRules(rules instanceof List<?> list ? list : List.of(rules)));
    }
    Object named = value(FieldParameter.SEARCH_ANALYZER);
    if (named != null) {
      Analyzer analyzer = analyzers.apply(named.toString());
      if (analyzer == null) {
        throw new IllegalArgumentException(
            "[search_analyzer] names [" + named + "], which the index's settings do not define");
      }
      sources.add(new AnalyzerSynonyms(name, analyzer));
    }
    return sources;
  }
}
