package dev.translit.elasticsearch;

import dev.translit.elasticsearch.field.NameQueryBuilder;
import dev.translit.elasticsearch.field.TranslitFieldMapper;
import dev.translit.lucene.server.Definition;
import dev.translit.lucene.server.analyzers.ServerAnalyzers;
import dev.translit.lucene.server.field.NodeServices;
import dev.translit.lucene.server.field.TranslitField;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.Version;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.unit.ByteSizeValue;
import org.elasticsearch.index.analysis.AnalyzerProvider;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.MapperPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.SearchPlugin;

/** Registers Translit's field type, query, filters, tokenizer and analyzers with Elasticsearch. */
public final class TranslitPlugin extends Plugin
    implements AnalysisPlugin, MapperPlugin, SearchPlugin {
  private static final Setting<ByteSizeValue> CACHE_SIZE =
      Setting.memorySizeSetting(
          NodeServices.CACHE_SIZE, NodeServices.DEFAULT_CACHE_SIZE, Setting.Property.NodeScope);

  private final NodeServices node;

  /** The server calls this. */
  public TranslitPlugin(Settings settings, Path configDirectory) {
    node = new NodeServices(configDirectory, CACHE_SIZE.get(settings).getBytes());
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(CACHE_SIZE);
  }

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    if (hasField()) {
      return Map.of(TranslitField.TYPE, TranslitFieldMapper.parser(node));
    }
    return Map.of(
        TranslitField.TYPE,
        (name, mapping, context) -> {
          throw new IllegalArgumentException(
              "field ["
                  + name
                  + "]: the type [translit] needs Elasticsearch 8.18 or later; on this"
                  + " version use a [text] field with the analyzers [translit] and [translit_search]");
        });
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return hasField() ? List.of(NameQueryBuilder.spec()) : List.of();
  }

  /** The classes that a field type extends differ in earlier versions, so ours must not load. */
  private static boolean hasField() {
    return Version.CURRENT.major > 8 || Version.CURRENT.minor >= 18;
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        Definition.TRANSLIT, provider((name, d) -> Factories.filter(name, d.tokenFilter())),
        Definition.MATCH,
            provider((name, d) -> Factories.filter(name, ServerAnalyzers.matchFilter(d))));
  }

  @Override
  public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
    return Map.of(
        Definition.TRANSLIT, provider((name, d) -> new Factories.Chars(name, d.charFilter())));
  }

  @Override
  public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
    return Map.of(
        Definition.TRANSLIT,
        provider((name, d) -> TokenizerFactory.newFactory(name, d.tokenizer())));
  }

  @Override
  public Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> getAnalyzers() {
    return Map.of(
        Definition.TRANSLIT,
            provider((name, d) -> new Factories.Analyzers(name, ServerAnalyzers.forIndex(d))),
        Definition.SEARCH,
            provider((name, d) -> new Factories.Analyzers(name, ServerAnalyzers.forSearch(d))));
  }

  private static <T> AnalysisProvider<T> provider(BiFunction<String, Definition, T> factory) {
    return (index, environment, name, settings) ->
        factory.apply(
            name,
            Definition.of(
                settings.keySet(),
                settings::get,
                key -> settings.getAsList(key, List.of(), false),
                environment));
  }
}
