package dev.translit.elasticsearch.field;

import dev.translit.lucene.server.field.FieldParameter;
import dev.translit.lucene.server.field.NodeServices;
import dev.translit.lucene.server.field.TranslitField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.index.mapper.MapperBuilderContext;
import org.elasticsearch.xcontent.XContentBuilder;

/** Reads and writes the mapping of a {@code translit} field, and indexes its values. */
public final class TranslitFieldMapper extends FieldMapper {
  private final TranslitField field;
  private final IndexAnalyzers analyzers;
  private final NodeServices node;
  private final NamedAnalyzer indexAnalyzer;

  private TranslitFieldMapper(Builder builder, TranslitFieldType type, BuilderParams params) {
    super(builder.leafName(), type, params);
    field = type.field();
    analyzers = builder.analyzers;
    node = builder.node;
    indexAnalyzer =
        new NamedAnalyzer("_" + TranslitField.TYPE, AnalyzerScope.INDEX, field.indexAnalyzer());
  }

  /** Returns the parser of the field type for a node. */
  public static Mapper.TypeParser parser(NodeServices node) {
    return new TypeParser((name, context) -> new Builder(name, context.getIndexAnalyzers(), node));
  }

  @Override
  protected void parseCreateField(DocumentParserContext context) throws IOException {
    String value = context.parser().textOrNull();
    if (value != null) {
      field.index(value, context.doc()::add);
    }
  }

  @Override
  public Map<String, NamedAnalyzer> indexAnalyzers() {
    return Map.of(field.name(), indexAnalyzer);
  }

  @Override
  public FieldMapper.Builder getMergeBuilder() {
    return new Builder(leafName(), analyzers, node).init(this);
  }

  @Override
  protected String contentType() {
    return TranslitField.TYPE;
  }

  private static final class Builder extends FieldMapper.Builder {
    private final Map<FieldParameter, Parameter<Object>> parameters =
        new EnumMap<>(FieldParameter.class);
    private final Parameter<Map<String, String>> meta = Parameter.metaParam();
    private final IndexAnalyzers analyzers;
    private final NodeServices node;

    Builder(String name, IndexAnalyzers analyzers, NodeServices node) {
      super(name);
      this.analyzers = analyzers;
      this.node = node;
      for (FieldParameter parameter : FieldParameter.values()) {
        parameters.put(parameter, adapt(parameter));
      }
    }

    private static Parameter<Object> adapt(FieldParameter parameter) {
      Parameter<Object> adapted =
          new Parameter<>(
              parameter.key(),
              parameter.isUpdateable(),
              parameter::defaultValue,
              (name, context, value) -> parameter.parse(value),
              mapper -> ((TranslitFieldMapper) mapper).field.value(parameter),
              XContentBuilder::field,
              Objects::toString);
      return parameter.isAlwaysWritten() ? adapted.alwaysSerialize() : adapted.acceptsNull();
    }

    @Override
    protected Parameter<?>[] getParameters() {
      List<Parameter<?>> all = new ArrayList<>(parameters.values());
      all.add(meta);
      return all.toArray(new Parameter<?>[0]);
    }

    /** Elasticsearch 9 calls this. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public String contentType() {
      return TranslitField.TYPE;
    }

    @Override
    public FieldMapper build(MapperBuilderContext context) {
      TranslitField field =
          new TranslitField(
              context.buildFullName(leafName()),
              parameter -> Objects.requireNonNull(parameters.get(parameter)).getValue(),
              analyzers::get,
              node);
      return new TranslitFieldMapper(
          this, new TranslitFieldType(field, meta.getValue()), builderParams(this, context));
    }
  }
}
