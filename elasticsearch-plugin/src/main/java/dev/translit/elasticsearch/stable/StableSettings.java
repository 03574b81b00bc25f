package dev.translit.elasticsearch.stable;

import java.util.List;
import org.elasticsearch.plugin.settings.AnalysisSettings;
import org.elasticsearch.plugin.settings.ListSetting;
import org.elasticsearch.plugin.settings.StringSetting;

/**
 * The settings that the server lets a stable plugin see. Booleans are read as strings, since
 * Elasticsearch 8 would take any typo for {@code false}.
 */
@AnalysisSettings
public interface StableSettings {
  /** Tells an absent setting from an empty one. */
  String UNSET = "\0";

  @StringSetting(path = "lang", defaultValue = UNSET)
  String lang();

  @ListSetting(path = "scripts")
  List<String> scripts();

  @ListSetting(path = "mappings")
  List<String> mappings();

  @StringSetting(path = "mappings_path", defaultValue = UNSET)
  String mappingsPath();

  @StringSetting(path = "rules_version", defaultValue = UNSET)
  String rulesVersion();

  @StringSetting(path = "syllable_separator", defaultValue = UNSET)
  String syllableSeparator();

  @StringSetting(path = "tones", defaultValue = UNSET)
  String tones();

  @StringSetting(path = "unmapped", defaultValue = UNSET)
  String unmapped();

  @StringSetting(path = "preserve_original", defaultValue = UNSET)
  String preserveOriginal();

  @StringSetting(path = "side", defaultValue = UNSET)
  String side();

  @StringSetting(path = "looseness", defaultValue = UNSET)
  String looseness();

  @StringSetting(path = "updateable", defaultValue = UNSET)
  String updateable();
}
