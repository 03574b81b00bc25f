package dev.translit.lucene;

import dev.translit.lucene.internal.Component;
import dev.translit.lucene.internal.RuleFiles;
import dev.translit.lucene.internal.Setting;
import dev.translit.lucene.internal.Setting.Spelling;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** A factory's settings: checked at once, and complete when a loader has supplied the rule file. */
final class FactorySettings {
  private final Component component;
  private final Map<String, String> args;
  private @Nullable TranslitSettings settings;

  /** Consumes {@code args}, as Lucene's factories do. */
  FactorySettings(Component component, Map<String, String> args) {
    this.component = component;
    this.args = new HashMap<>(args);
    TranslitSettings withoutFile = parse(path -> InputStream.nullInputStream());
    settings =
        args.get(Setting.MAPPINGS_PATH.key(Spelling.CAMEL_CASE)) == null ? withoutFile : null;
    if (!args.isEmpty()) {
      args.clear();
    }
  }

  void inform(ResourceLoader loader) {
    settings = parse(loader::openResource);
  }

  TranslitSettings get() {
    if (settings == null) {
      throw new IllegalStateException("call inform(ResourceLoader) first, to read mappingsPath");
    }
    return settings;
  }

  private TranslitSettings parse(RuleFiles files) {
    return TranslitSettings.parse(component, Spelling.CAMEL_CASE, args, files);
  }
}
