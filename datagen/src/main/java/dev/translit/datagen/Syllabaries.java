package dev.translit.datagen;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import dev.translit.internal.unicode.Script;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generates the tables of the large syllabaries, whose Unicode names spell out their sounds. */
final class Syllabaries {
  /** A consonant, perhaps a w, and the vowel that tells the order. */
  private static final Pattern ETHIOPIC = Pattern.compile("([^aeiou]*?)(w?)([aeiou]+)");

  /** Where BGN/PCGN differs from the names, which mark a second letter by doubling it. */
  private static final Map<String, String> ETHIOPIC_CONSONANTS =
      Map.ofEntries(
          Map.entry("hh", "h"),
          Map.entry("x", "h"),
          Map.entry("kx", "h"),
          Map.entry("sz", "s"),
          Map.entry("q", "k"),
          Map.entry("qh", "kh"),
          Map.entry("c", "ch"),
          Map.entry("th", "t"),
          Map.entry("ph", "p"),
          Map.entry("tz", "ts"),
          Map.entry("gg", "ng"),
          Map.entry("ss", "sh"),
          Map.entry("zz", "zh"),
          Map.entry("cc", "ch"),
          Map.entry("qy", "ky"),
          Map.entry("xy", "hy"));

  private Syllabaries() {}

  /** Returns each table by its file name. */
  static Map<String, byte[]> files() {
    return Map.of(
        "ethiopic.txt", table(Script.ETHIOPIC, ethiopicClasses(), Syllabaries::ethiopic),
        "vai.txt", table(Script.VAI, "", name -> undouble(lastWord(name))),
        "bamum.txt", table(Script.BAMUM, "", Syllabaries::bamum),
        "cherokee.txt", table(Script.CHEROKEE, "", Syllabaries::lastWord),
        "canadian_aboriginal.txt", table(Script.CANADIAN_ABORIGINAL, "", Syllabaries::canadian),
        "old_persian.txt", table(Script.OLD_PERSIAN, "", Syllabaries::oldPersian),
        "linear_b.txt", table(Script.LINEAR_B, "", Syllabaries::linearB));
  }

  private static byte[] table(Script script, String directives, UnaryOperator<String> reading) {
    StringBuilder table = new StringBuilder("# Generated from Unicode character names.\n");
    table.append(directives);
    for (String letter : letters(script)) {
      table.append(letter).append(' ').append(reading.apply(name(letter))).append('\n');
    }
    return table.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Capitals are left out: an alphabet derives them. */
  private static UnicodeSet letters(Script script) {
    return new UnicodeSet("[[:sc=" + script.id() + ":]&[[:L:][:Nl:]]-[:Lu:]]");
  }

  private static String name(String letter) {
    return UCharacter.getName(letter.codePointAt(0)).toLowerCase(Locale.ROOT);
  }

  private static String lastWord(String name) {
    return name.substring(name.lastIndexOf(' ') + 1);
  }

  private static String undouble(String sound) {
    return sound.replaceAll("([a-fh-z])\\1", "$1");
  }

  private static String bamum(String name) {
    return name.replaceAll("^bamum letter (phase-. )?| ", "");
  }

  private static String oldPersian(String name) {
    return lastWord(name).replace("-2", "").replace("aa", "a");
  }

  /** Takes {@code b025 a2} to {@code a}, and keeps the number of a sign that has nothing else. */
  private static String linearB(String name) {
    String reading = name.replaceFirst("^linear b \\w+ (vessel )?", "");
    int space = reading.indexOf(' ');
    return space < 0 ? reading : reading.substring(space).replaceAll("[^a-z]", "");
  }

  /** The series that no language qualifies take their Inuktitut values. */
  private static String canadian(String name) {
    String sound = lastWord(name.replaceFirst(" with .*", "")).replaceAll("[^a-z]", "");
    if (!name.matches("canadian syllabics (nunavik |nunavut |aivilik |nattilik )?\\S+")) {
      return sound;
    }
    return sound
        .replace('o', 'u')
        .replaceFirst("^c", "g")
        .replaceFirst("^f", "v")
        .replaceFirst("^y", "j")
        .replaceFirst("aai$", "ai");
  }

  private static String ethiopic(String name) {
    Matcher parts = ethiopicParts(name);
    String consonant = ETHIOPIC_CONSONANTS.getOrDefault(parts.group(1), undouble(parts.group(1)));
    boolean laryngeal = parts.group(2).isEmpty() && parts.group(1).matches("|h|hh|x");
    String vowel =
        switch (parts.group(3)) {
          case "a" -> laryngeal || isLoneLabial(name, parts) ? "a" : "e";
          case "e" -> isSixthOrder(name) ? "" : "i";
          case "oa" -> parts.group(2).isEmpty() ? "wa" : "a";
          default -> undouble(parts.group(3));
        };
    return consonant + parts.group(2) + vowel;
  }

  /** A series with one labialized form calls it WA, where a full one has both WA and WAA. */
  private static boolean isLoneLabial(String name, Matcher parts) {
    boolean labial = !parts.group(2).isEmpty() || parts.group(1).matches("[rmf]y");
    return labial && !name.contains("sebatbeit") && UCharacter.getCharFromName(name + "a") < 0;
  }

  private static boolean isSixthOrder(String name) {
    Matcher parts = ethiopicParts(name);
    return parts.group(3).equals("e") && parts.group(1).isEmpty() != parts.group(2).isEmpty();
  }

  private static Matcher ethiopicParts(String name) {
    Matcher parts = ETHIOPIC.matcher(lastWord(name));
    if (!parts.matches()) {
      throw new IllegalStateException("not the name of a syllable: " + name);
    }
    return parts;
  }

  private static String ethiopicClasses() {
    StringBuilder sixth = new StringBuilder("@class sixth ");
    StringBuilder voweled = new StringBuilder("@class voweled ");
    for (String letter : letters(Script.ETHIOPIC)) {
      (isSixthOrder(name(letter)) ? sixth : voweled).append(letter);
    }
    return sixth + "\n" + voweled + "\n";
  }
}
