package dev.translit.lucene.internal;

import dev.translit.internal.unicode.Normalizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers the rules of {@code mappings} and {@code mappings_path}, and refuses bad ones. */
public final class Mappings {
  static final int MAX_RULES = 100_000;

  /** For each side of a rule, in chars. */
  static final int MAX_LENGTH = 256;

  /** Room for both sides in escapes, and a comment. */
  private static final int MAX_LINE = 16 * MAX_LENGTH;

  private static final int MAX_SHOWN = 160;

  private final Normalizer normalizer = new Normalizer(Set.of());
  private final Map<String, String> rules = new LinkedHashMap<>();

  /** By the normal form of their keys, in which two spellings of one key meet. */
  private final Map<String, Seen> seen = new HashMap<>();

  private record Seen(String to, String place) {}

  private Mappings() {}

  /** Returns the rules that the settings give, from what to what. */
  public static Map<String, String> read(SettingValues values, RuleFiles files) {
    Mappings mappings = new Mappings();
    String path = values.string(Setting.MAPPINGS_PATH);
    if (path != null) {
      mappings.addFile(values.key(Setting.MAPPINGS_PATH) + " [" + shown(path) + "]", path, files);
    }
    String key = values.key(Setting.MAPPINGS);
    List<String> inline = values.strings(Setting.MAPPINGS);
    if (!values.isList(Setting.MAPPINGS)) {
      inline =
          lines(String.join("", inline))
              .filter(line -> !line.isEmpty())
              .flatMap(line -> MappingRule.split(line).stream())
              .toList();
    }
    for (int i = 0; i < inline.size(); i++) {
      String rule = MappingRule.trim(inline.get(i));
      // As on the servers, an item of a list may be a rule for a key such as #1.
      boolean comment = rule.startsWith("#") && !rule.contains(MappingRule.ARROW);
      if (!rule.isEmpty() && !comment) {
        mappings.add(key + ", rule " + (i + 1), rule);
      }
    }
    return mappings.rules;
  }

  private void addFile(String name, String path, RuleFiles files) {
    Iterator<String> lines = lines(text(name, path, files)).iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!line.isEmpty()) {
        add(name + ", line " + number, line);
      }
    }
  }

  private static Stream<String> lines(String text) {
    return text.lines().map(MappingRule::trim).map(MappingRule::withoutComment);
  }

  private static String text(String name, String path, RuleFiles files) {
    try (InputStream in = open(name, path, files)) {
      return RuleFileText.read(name, in);
    } catch (NoSuchFileException e) {
      String reason = e.getReason() == null ? "no such file" : e.getReason();
      throw new IllegalArgumentException(name + ": " + reason, e);
    } catch (AccessDeniedException | SecurityException e) {
      throw new IllegalArgumentException(name + ": no permission to read the file", e);
    } catch (IOException e) {
      throw new IllegalArgumentException(name + ": cannot read the file: " + e.getMessage(), e);
    }
  }

  private static InputStream open(String name, String path, RuleFiles files) throws IOException {
    try {
      return files.open(path.trim());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private void add(String place, String text) {
    try {
      MappingRule rule = text.length() > MAX_LINE ? null : MappingRule.parse(text);
      if (rule == null || Math.max(rule.from().length(), rule.to().length()) > MAX_LENGTH) {
        throw new IllegalArgumentException(
            "longer than the limit of " + MAX_LENGTH + " characters for each side of a rule");
      }
      Seen earlier =
          seen.putIfAbsent(normalizer.normalize(rule.from()), new Seen(rule.to(), place));
      if (earlier == null) {
        rules.put(rule.from(), rule.to());
      } else if (!earlier.to().equals(rule.to())) {
        throw new IllegalArgumentException(
            "conflicts with " + earlier.place() + ", which gives [" + earlier.to() + "]; keep one");
      }
      if (rules.size() > MAX_RULES) {
        throw new IllegalArgumentException("more than the limit of " + MAX_RULES + " rules");
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + " [" + shown(text) + "]: " + e.getMessage(), e);
    }
  }

  private static String shown(String text) {
    return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
  }
}
