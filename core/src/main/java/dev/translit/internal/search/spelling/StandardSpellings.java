package dev.translit.internal.search.spelling;

import dev.translit.internal.engine.Profile;
import dev.translit.internal.index.Clusters;
import dev.translit.internal.index.Folding;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.spelling.StandardGuide.Step;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Our own romanizations of one script, read backwards: from {@code dwaeji} to 돼지, whichever profile
 * wrote it. The guide ignores the rules' contexts and mixes the profiles, so it misses no word but
 * passes wrong ones, which {@link #romanizes} then turns down. Immutable.
 */
public final class StandardSpellings {
  private static final Map<Script, StandardSpellings> LOADED = new ConcurrentHashMap<>();

  /** Planes 0 and 1 hold every alphabet. */
  private static final int LIMIT = 0x20000;

  /** A shorter word with a vowel at its end, such as ali, would find too much. */
  private static final int MIN_MARKED_LENGTH = 5;

  // The arithmetic of Hangul syllables: The Unicode Standard, section 3.12.
  private static final int FIRST_INITIAL = 0x1100;
  private static final int FIRST_VOWEL = 0x1161;
  private static final int NO_FINAL = 0x11A7;
  private static final int VOWELS = 21;
  private static final int FINALS = 28;

  private final Script script;
  private final List<Romanizer> romanizers;

  /** For each output, the folded letters that may be written so. */
  private final Map<String, List<String>> sources = new HashMap<>();

  /** The marks that are romanized but not indexed, such as the Arabic vowels, and their output. */
  private final Map<String, Set<String>> marks = new TreeMap<>();

  private final int longest;

  private StandardSpellings(Script script) {
    this.script = script;
    romanizers = Profile.romanizersOf(script);
    Map<String, Set<String>> found = new HashMap<>();
    for (int letter = 0; letter < LIMIT; letter++) {
      Script own = Unicode.script(letter);
      if ((own == script || own == Script.INHERITED) && Unicode.toLower(letter) == letter) {
        for (Romanizer romanizer : romanizers) {
          romanizer.listSpellings(
              letter,
              (letters, output) -> {
                String folded = Folding.of(letters);
                if (!folded.isEmpty()) {
                  found.computeIfAbsent(letters(output), key -> new TreeSet<>()).add(folded);
                } else if (!letters(output).isEmpty()) {
                  marks.computeIfAbsent(letters(output), key -> new TreeSet<>()).add(letters);
                }
              });
        }
      }
    }
    found.forEach((output, letters) -> sources.put(output, List.copyOf(letters)));
    longest = sources.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  /** Returns whether a script is covered: it has spaces between its words. */
  public static boolean covers(Script script) {
    return script.hasLetters() && (script == Script.HANGUL || !Clusters.isUnspaced(script));
  }

  /** Returns those of a script that is {@linkplain #covers covered}. */
  public static StandardSpellings of(Script script) {
    StandardSpellings loaded = LOADED.get(script);
    if (loaded == null) {
      loaded = new StandardSpellings(script);
      LOADED.putIfAbsent(script, loaded);
    }
    return loaded;
  }

  /** Returns a guide to the words that may be romanized as a Latin word, or null. */
  public @Nullable Guide guide(String latin) {
    if (latin.length() > StandardGuide.MAX_LENGTH) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    for (int start = 0; start <= latin.length(); start++) {
      for (int end = start; end <= Math.min(latin.length(), start + longest); end++) {
        for (String letters : sources.getOrDefault(latin.substring(start, end), List.of())) {
          steps.add(new Step(letters, start, end));
        }
      }
    }
    long ends = 1L << latin.length();
    for (String ending : markedEndings(latin)) {
      ends |= 1L << (latin.length() - ending.length());
    }
    return new StandardGuide(script == Script.HANGUL ? syllables(steps) : steps, ends);
  }

  /** Returns the endings of a Latin word that a mark may spell: the an of عادلاً, or an ezafe. */
  private List<String> markedEndings(String latin) {
    return latin.length() < MIN_MARKED_LENGTH
        ? List.of()
        : marks.keySet().stream().filter(latin::endsWith).toList();
  }

  /** Joins the steps of jamo into those of syllables. */
  private static List<Step> syllables(List<Step> jamo) {
    List<Step> syllables = new ArrayList<>();
    for (Step vowel : jamo) {
      int medial = vowel.letter() - FIRST_VOWEL;
      for (int i = 0; i < jamo.size() && medial >= 0 && medial < VOWELS; i++) {
        Step initial = jamo.get(i);
        if (initial.end() == vowel.start() && initial.letter() < FIRST_VOWEL - 2) {
          int open = '가' + ((initial.letter() - FIRST_INITIAL) * VOWELS + medial) * FINALS;
          syllables.add(new Step(Character.toString(open), initial.start(), vowel.end()));
          for (Step last : jamo) {
            if (last.start() == vowel.end() && last.letter() > NO_FINAL) {
              String closed = Character.toString(open + last.letter() - NO_FINAL);
              syllables.add(new Step(closed, initial.start(), last.end()));
            }
          }
        }
      }
    }
    return syllables;
  }

  /** Returns whether some profile writes a folded word of this script as a Latin word. */
  public boolean romanizes(String word, String latin) {
    return isWritten(word, latin)
        || markedEndings(latin).stream()
            .flatMap(ending -> Objects.requireNonNull(marks.get(ending)).stream())
            .anyMatch(mark -> isWritten(word + mark, latin));
  }

  private boolean isWritten(String word, String latin) {
    char[] chars = word.toCharArray();
    Output out = new Output(false);
    for (Romanizer romanizer : romanizers) {
      out.reset(0);
      romanizer.romanize(chars, 0, chars.length, out);
      if (letters(out.toString()).equals(latin)) {
        return true;
      }
    }
    return false;
  }

  /** A query's words have no capitals, apostrophes or hyphens. */
  private static String letters(String output) {
    StringBuilder letters = new StringBuilder(output.length());
    for (int i = 0; i < output.length(); i++) {
      if (Unicode.is(output.charAt(i), Unicode.LETTER | Unicode.DIGIT)) {
        letters.append((char) Unicode.toLower(output.charAt(i)));
      }
    }
    return letters.toString();
  }
}
