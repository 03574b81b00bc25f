package dev.translit.opensearch;

import dev.translit.lucene.server.Definition;
import dev.translit.lucene.server.analyzers.ServerAnalyzers;
import dev.translit.lucene.server.field.NodeServices;
import dev.translit.lucene.server.field.TranslitField;
import dev.translit.opensearch.field.MarkPhase;
import dev.translit.opensearch.field.NameQueryBuilder;
import dev.translit.opensearch.field.TranslitFieldMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.common.unit.ByteSizeValue;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.MapperPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.fetch.FetchSubPhase;

/** Registers Translit's field type, query, filters, tokenizer and analyzers with OpenSearch. */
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
    return Map.of(TranslitField.TYPE, TranslitFieldMapper.parser(node));
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(NameQueryBuilder.spec());
  }

  @Override
  public List<FetchSubPhase> getFetchSubPhases(FetchPhaseConstructionContext context) {
    return List.of(new MarkPhase());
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
