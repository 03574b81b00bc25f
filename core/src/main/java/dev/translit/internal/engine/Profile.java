package dev.translit.internal.engine;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.unicode.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A built-in language: a file of {@code profiles/} with a section for each script that it is
 * written in, whose lines override that script's table. {@code @extends} names a profile to start
 * from.
 */
public final class Profile {
  /** The {@code lang} that picks a profile from the text. */
  public static final String AUTO = "auto";

  /** The {@code lang} that uses each script's own table. */
  public static final String NONE = "none";

  private static final List<String> CODES;
  private static final Map<String, String> ALIASES = new HashMap<>();
  private static final Set<String> SUBTAGS = new HashSet<>();
  private static final Map<String, Profile> LOADED = new ConcurrentHashMap<>();

  static {
    List<String> codes = new ArrayList<>();
    Table index = Table.load("profiles/index.txt");
    for (Row row : index.directives("subtags")) {
      SUBTAGS.addAll(row.from(1));
    }
    for (Row row : index.rows()) {
      codes.add(row.cell(0));
      for (String alias : row.cells()) {
        ALIASES.put(alias, row.cell(0));
      }
    }
    CODES = List.copyOf(codes);
    ALIASES.put(AUTO, AUTO);
    ALIASES.put(NONE, NONE);
  }

  private final String path;

  /** For what all versions share: the name, the standard and the scripts. */
  private final Table table;

  private Profile(String code) {
    path = "profiles/".concat(code).concat(".txt");
    table = table(RulesVersion.LATEST);
  }

  /** Returns the codes of all built-in profiles, sorted. */
  public static List<String> codes() {
    return CODES;
  }

  /** Returns the profile with one of the {@link #codes}. */
  public static Profile of(String code) {
    Profile profile = LOADED.get(code);
    if (profile == null) {
      profile = new Profile(code);
      LOADED.putIfAbsent(code, profile);
    }
    return profile;
  }

  /**
   * Returns the code, {@link #AUTO} or {@link #NONE} that a user's {@code lang} stands for, or
   * null. Case does not count, nor does a script or region: {@code de-AT} and {@code pt_BR}
   * resolve. Any other suffix is refused, since {@code ru-icoa} must not pass as {@code ru}.
   */
  public static @Nullable String find(String lang) {
    return find(lang, Set.of());
  }

  private static @Nullable String find(String lang, Set<String> others) {
    String tag = tag(lang);
    String code = others.contains(tag) ? tag : ALIASES.get(tag);
    for (int cut = tag.lastIndexOf('-'); code == null && cut > 0; cut = tag.lastIndexOf('-')) {
      if (!isScriptOrRegion(tag.substring(cut + 1))) {
        return null;
      }
      tag = tag.substring(0, cut);
      code = others.contains(tag) ? tag : ALIASES.get(tag);
    }
    return code;
  }

  /**
   * Like {@link #find}, but refuses an unknown {@code lang}.
   *
   * @throws IllegalArgumentException naming the nearest and all valid choices
   */
  public static String resolve(String lang) {
    return resolve(lang, Set.of());
  }

  /** Like {@link #resolve(String)}, with the codes of some profiles that are not built in. */
  public static String resolve(String lang, Set<String> others) {
    String code = find(lang, others);
    if (code == null) {
      Set<String> valid = new LinkedHashSet<>(List.of(AUTO, NONE));
      valid.addAll(CODES);
      valid.addAll(new TreeSet<>(others));
      throw Choices.unknown("lang", lang, valid);
    }
    return code;
  }

  /** Returns a user's {@code lang} as codes are written: {@code pt_BR} is {@code pt-br}. */
  public static String tag(String lang) {
    return lang.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static boolean isScriptOrRegion(String subtag) {
    return SUBTAGS.contains(subtag)
        || Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2)
            .contains(subtag.toUpperCase(Locale.ROOT))
        || subtag.matches("[0-9]{3}");
  }

  /** Returns each romanizer that some profile gives a script, in some version of the rules. */
  public static List<Romanizer> romanizersOf(Script script) {
    Set<Romanizer> romanizers = new LinkedHashSet<>();
    for (RulesVersion version : RulesVersion.values()) {
      ScriptTable rules = ScriptTable.of(script, version);
      romanizers.add(rules.romanizer(NONE));
      for (String code : CODES) {
        if (of(code).covers(script)) {
          romanizers.add(rules.romanizer(code));
        }
      }
    }
    return List.copyOf(romanizers);
  }

  /** Returns the language's English name. */
  public String name() {
    return table.value("name", "");
  }

  /** Returns the standard that the profile follows. */
  public String standard() {
    return table.value("standard", "");
  }

  /** Returns whether the language is written in a script. */
  public boolean covers(Script script) {
    return table.sectionNames().contains(script.table());
  }

  /** Reads the profile's lines, followed by those of the profile that it extends. */
  Table table(RulesVersion version) {
    Table own = version.table(path);
    String parent = own.value("extends", NONE);
    return parent.equals(NONE) ? own : own.over(of(parent).table(version));
  }

  /** Returns whether a version gives the profile other lines than version 1 does. */
  boolean changesIn(RulesVersion version) {
    String parent = table.value("extends", NONE);
    return version.changes(path) || (!parent.equals(NONE) && of(parent).changesIn(version));
  }
}
