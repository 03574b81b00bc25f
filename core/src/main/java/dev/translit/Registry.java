package dev.translit;

import dev.translit.internal.engine.CustomRules;
import dev.translit.internal.engine.Profile;
import dev.translit.internal.engine.Replacements;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** One state of what {@link Translit} has registered, with the transliterators built from it. */
final class Registry {
  static final Registry EMPTY = new Registry(Map.of(), Map.of());
  static final Transliterator AUTO = Transliterator.of(Lang.AUTO);

  /** A lang may come from a request, and endless spellings of it resolve. */
  private static final int MAX_CACHED = 512;

  private final Map<String, Map<String, String>> langs;
  private final Map<String, String> replacementRules;
  private final Replacements replacements;
  private final Map<String, UnaryOperator<String>> byLang = new ConcurrentHashMap<>();
  private final Map<List<String>, Transliterator> byOverrides = new ConcurrentHashMap<>();

  private Registry(Map<String, Map<String, String>> langs, Map<String, String> replacementRules) {
    this.langs = langs;
    this.replacementRules = replacementRules;
    replacements = Replacements.of(replacementRules);
  }

  Registry withLang(String code, Map<String, String> mappings) {
    String tag = Profile.tag(code);
    if (!tag.matches("[a-z0-9][a-z0-9-]*") || tag.equals(Lang.AUTO) || tag.equals(Lang.NONE)) {
      throw new IllegalArgumentException(
          "cannot register the lang ["
              + code
              + "]; a code has ASCII letters, digits and hyphens, and is neither auto nor none");
    }
    String builtIn = Profile.find(tag);
    Map<String, Map<String, String>> more = new HashMap<>(langs);
    more.put(builtIn == null || tag.contains("-") ? tag : builtIn, CustomRules.normalize(mappings));
    return new Registry(more, replacementRules);
  }

  Registry withReplacements(Map<String, String> rules) {
    Map<String, String> more = new HashMap<>(replacementRules);
    more.putAll(CustomRules.normalize(rules));
    return new Registry(langs, more);
  }

  List<String> codes() {
    Set<String> codes = new TreeSet<>(Profile.codes());
    codes.addAll(langs.keySet());
    return List.copyOf(codes);
  }

  /** Returns the transliteration for a user's {@code lang}. */
  UnaryOperator<String> transliterator(String lang) {
    UnaryOperator<String> found = byLang.get(lang);
    if (found == null) {
      found = build(lang);
      if (byLang.size() < MAX_CACHED) {
        byLang.put(lang, found);
      }
    }
    return found;
  }

  private UnaryOperator<String> build(String lang) {
    String code = Profile.resolve(lang, langs.keySet());
    if (code.equals(Lang.AUTO) && !langs.isEmpty()) {
      return this::transliterateAuto;
    }
    String base = Objects.requireNonNullElse(Profile.find(code), Lang.NONE);
    return builder(base, List.of(base, code)).replacements(replacementRules).build();
  }

  /** Applies the overrides of just those profiles that {@code auto} chooses for this text. */
  private String transliterateAuto(String text) {
    String replaced = replacements.apply(text);
    List<String> chosen =
        AUTO.profilesOf(replaced).stream().filter(langs::containsKey).distinct().sorted().toList();
    Transliterator found = byOverrides.get(chosen);
    if (found == null) {
      found = builder(Lang.AUTO, chosen).build();
      if (byOverrides.size() < MAX_CACHED) {
        byOverrides.put(chosen, found);
      }
    }
    return found.transliterate(replaced);
  }

  private Transliterator.Builder builder(String lang, List<String> overrides) {
    Transliterator.Builder builder = Transliterator.builder().lang(lang);
    for (String code : overrides) {
      builder.mappings(langs.getOrDefault(code, Map.of()));
    }
    return builder;
  }
}
