package dev.translit.opensearch.field;

import dev.translit.lucene.server.field.FieldParameter;
import dev.translit.lucene.server.field.NodeServices;
import dev.translit.lucene.server.field.TranslitField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.opensearch.index.analysis.IndexAnalyzers;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;

/** Reads and writes the mapping of a {@code translit} field, and indexes its values. */
public final class TranslitFieldMapper extends ParametrizedFieldMapper {
  private final TranslitField field;
  private final IndexAnalyzers analyzers;
  private final NodeServices node;

  private TranslitFieldMapper(
      Builder builder, TranslitFieldType type, MultiFields multiFields, CopyTo copyTo) {
    super(builder.name(), type, multiFields, copyTo);
    field = type.field();
    analyzers = builder.analyzers;
    node = builder.node;
  }

  /** Returns the parser of the field type for a node. */
  public static Mapper.TypeParser parser(NodeServices node) {
    return (name, mapping, context) -> {
      // The server would pass over "index" and some others with only a warning.
      TranslitField.checkKeys(mapping.keySet(), List.of("type", "fields", "copy_to", "meta"));
      Builder builder = new Builder(name, context.getIndexAnalyzers(), node);
      builder.parse(name, context, mapping);
      return builder;
    };
  }

  @Override
  protected void parseCreateField(ParseContext context) throws IOException {
    String value =
        context.externalValueSet()
            ? context.externalValue().toString()
            : context.parser().textOrNull();
    if (value != null) {
      field.index(value, context.doc()::add);
    }
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new Builder(simpleName(), analyzers, node).init(this);
  }

  @Override
  protected String contentType() {
    return TranslitField.TYPE;
  }

  private static final class Builder extends ParametrizedFieldMapper.Builder {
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
              mapper -> ((TranslitFieldMapper) mapper).field.value(parameter));
      return parameter.isAlwaysWritten() ? adapted.alwaysSerialize() : adapted.acceptsNull();
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      List<Parameter<?>> all = new ArrayList<>(parameters.values());
      all.add(meta);
      return all;
    }

    @Override
    public ParametrizedFieldMapper build(BuilderContext context) {
      TranslitField field =
          new TranslitField(
              buildFullName(context),
              parameter -> Objects.requireNonNull(parameters.get(parameter)).getValue(),
              analyzers::get,
              node);
      return new TranslitFieldMapper(
          this,
          new TranslitFieldType(field, meta.getValue()),
          multiFieldsBuilder.build(this, context),
          copyTo.build());
    }
  }
}
