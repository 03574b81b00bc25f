package dev.translit.benchmarks.search;

import dev.translit.internal.engine.Choices;
import dev.translit.lucene.TranslitSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The engines by name. */
public final class Engines {
  /** The engines that are not ours. */
  static final List<String> PEERS = List.of("metaphone", "fuzzy", "trigrams");

  static final List<String> ALL =
      List.of(
          "field", "field-auto", "analyzers", "analyzers-auto", "metaphone", "fuzzy", "trigrams");

  private Engines() {}

  /**
   * Opens an engine for a corpus.
   *
   * @param lang the corpus's language, which the engines named {@code -auto} are not told
   * @param settings further settings of our own engines, as Lucene names them
   */
  public static Engine open(String name, String lang, Map<String, String> settings) {
    Map<String, String> ours = new HashMap<>(settings);
    ours.put("lang", name.endsWith("-auto") ? "auto" : lang);
    return switch (name) {
      case "field", "field-auto" -> new FieldEngine(TranslitSettings.of(ours));
      case "analyzers", "analyzers-auto" -> StackedTerms.translit(ours);
      case "metaphone" -> StackedTerms.metaphone(lang);
      case "fuzzy" -> new FuzzyWords(lang);
      case "trigrams" -> new Trigrams(lang);
      default -> throw Choices.unknown("engine", name, ALL);
    };
  }
}
