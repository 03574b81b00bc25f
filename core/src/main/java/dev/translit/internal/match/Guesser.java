package dev.translit.internal.match;

import dev.translit.internal.model.Clues;
import dev.translit.internal.model.Guess;
import dev.translit.internal.model.Speller;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Guesses the keys that a word has in another script. Its figures were chosen on the quality
 * benchmark. Not thread-safe.
 */
final class Guesser {
  /** The weights of a certain close and loose key, which together stay below an exact match. */
  private static final Tier CLOSE = new Tier(0.001, 1, 0.75);

  /** A loose key stands for many close ones, so it gets a place before them. */
  private static final Tier LOOSE = new Tier(0.006, 1.5, 0.1);

  /** The probability added to the key of a word taken as a standard romanization. */
  private static final double STANDARD = 0.05;

  /** The same for each other scheme, tried only for scripts with a fair share. */
  private static final double SCHEME = 0.15;

  private static final double SCHEME_MIN_SHARE = 0.08;

  /** One syllable is found everywhere, so it is only asked for when it is this likely. */
  private static final double MIN_SYLLABLE = 0.1;

  /** Syllables have few consonants, so a close key this likely gets no loose one behind it. */
  private static final double SURE = 0.8;

  /** The part of a long word's probability that each of its pieces has. */
  private static final double PIECE_SHARE = 0.03;

  /** Powers below 1 keep an unlikely guess, or an unlikely script, from counting for nothing. */
  private static final double GUESS_POWER = 0.6;

  private static final double SCRIPT_POWER = 0.5;

  private static final double SIBLING_SHARE = 0.1;

  /** A word is taken for one syllable when that is this likely. */
  private static final double IS_SYLLABLE = 0.4;

  private static final double OVERREACH = 0.1;

  private static final int MIN_BEAM = 2;

  private final Looseness looseness;
  private final Keys keys = new Keys();
  private final Chars buffer = new Chars();

  /** For one kind of key: the least probability asked for, and the figures of a certain one. */
  private record Tier(double min, double worth, double weight) {}

  /** The keys of a Latin word in one family, and whether it seems to be a single syllable there. */
  record Guesses(Candidates close, Candidates loose, boolean isSyllable) {}

  Guesser(Looseness looseness) {
    this.looseness = looseness;
  }

  /** Returns keys for a Latin word, which may hold breaks, to fill about {@code room} places. */
  Guesses fromLatin(Clues word, Origins.Origin origin, int room, boolean loosely) {
    Family family = origin.family();
    Candidates loose = new Candidates();
    List<Guess> guesses = new ArrayList<>();
    if (looseness != Looseness.LOW) {
      Speller.Spellings spellings = family.fromLatin().spell(word, origin.lang());
      int beam = MIN_BEAM + (int) (room * Math.sqrt(origin.share()));
      guesses.addAll(spellings.best(beam));
      for (String scheme : origin.share() < SCHEME_MIN_SHARE ? List.<String>of() : family.schemes) {
        for (Guess guess : family.fromLatin().spell(word, scheme).best(MIN_BEAM + beam / 8)) {
          guesses.add(new Guess(guess.text(), SCHEME * guess.probability()));
        }
      }
      if (loosely && !(family.isSyllabic && guesses.get(0).probability() > SURE)) {
        add(
            spellings.bestByConsonants(MIN_BEAM + beam / 2),
            loose(family),
            LOOSE,
            origin.share(),
            loose);
      }
    }
    Guess standard = new Guess(standardKey(word.word(), family), guesses.isEmpty() ? 1 : STANDARD);
    boolean isSyllable = false;
    if (family.isSyllabic) {
      isSyllable =
          guesses.stream().filter(Guesser::isOneSyllable).mapToDouble(Guess::probability).sum()
              > IS_SYLLABLE;
      guesses.removeIf(guess -> isOneSyllable(guess) && guess.probability() < MIN_SYLLABLE);
      Guess best = guesses.isEmpty() ? standard : guesses.get(0);
      guesses.removeIf(guess -> overreaches(guess, best));
      guesses.addAll(pieces(best));
    }
    guesses.add(standard);
    Candidates close = new Candidates();
    origin.targets().forEach((target, share) -> add(guesses, close(target), CLOSE, share, close));
    return new Guesses(close, loose, isSyllable);
  }

  /**
   * Adds the keys that a span has in Latin letters, to fill about {@code room} places, and returns
   * its likeliest spelling.
   */
  String toLatin(Span span, String lang, int room, Candidates candidates) {
    List<Guess> guesses = new ArrayList<>();
    if (looseness != Looseness.LOW) {
      Speller.Spellings spellings =
          span.target.family().toLatin().spell(new Clues(span.brokenPlain()), lang);
      guesses.addAll(spellings.best(MIN_BEAM + room));
      add(
          spellings.bestByConsonants(MIN_BEAM + room / 2),
          loose(Target.LATIN.family()),
          LOOSE,
          1,
          candidates);
    }
    guesses.add(
        new Guess(span.appendPlain(buffer.clear()).toString(), guesses.isEmpty() ? 1 : STANDARD));
    add(guesses, close(Target.LATIN), CLOSE, 1, candidates);
    return guesses.get(0).text();
  }

  /** Returns the keys of the words that sound like one with this close key, in its own script. */
  Candidates alike(Target target, String closeKey) {
    Candidates candidates = new Candidates();
    List<Guess> certain = List.of(new Guess(closeKey, 1));
    add(certain, close(target), CLOSE, 1, candidates);
    add(certain, loose(target.family()), LOOSE, 1, candidates);
    return candidates;
  }

  /** Returns the same close key in the other scripts of a family: भारत is ভারত. */
  Candidates siblings(Target target, String closeKey) {
    Candidates candidates = new Candidates();
    for (Target sibling : Target.NATIVE) {
      if (sibling != target && sibling.familyName.equals(target.familyName)) {
        add(List.of(new Guess(closeKey, 1)), close(sibling), CLOSE, SIBLING_SHARE, candidates);
      }
    }
    return candidates;
  }

  private UnaryOperator<String> close(Target target) {
    return key ->
        keys.appendClose(target, key.toCharArray(), 0, key.length(), buffer.clear()).toString();
  }

  private UnaryOperator<String> loose(Family family) {
    return key ->
        keys.appendLoose(family, key.toCharArray(), 0, key.length(), buffer.clear()).toString();
  }

  private void add(
      List<Guess> guesses, UnaryOperator<String> toTerm, Tier tier, double share, Candidates out) {
    Map<String, Double> sums = new LinkedHashMap<>();
    double best = 0;
    for (Guess guess : guesses) {
      String term = toTerm.apply(guess.text());
      best = Math.max(best, sums.merge(term, guess.probability(), Double::sum));
    }
    // A long word spreads its probability thin, so the bar comes down with the best guess.
    double min = tier.min * Math.sqrt(best);
    double scriptFactor = Math.pow(share, SCRIPT_POWER);
    sums.forEach(
        (term, probability) -> {
          if (probability * scriptFactor >= min) {
            double weight = tier.weight * Math.pow(Math.min(1, probability), GUESS_POWER);
            out.add(term, tier.worth * probability * scriptFactor, weight * scriptFactor);
          }
        });
  }

  /**
   * Returns whether a guess would only serve to mark a neighbour of what a far better one finds.
   */
  private static boolean overreaches(Guess guess, Guess best) {
    List<String> syllables = syllables(guess.text());
    List<String> word = syllables(best.text());
    return guess.probability() < OVERREACH * best.probability()
        && syllables.size() > word.size()
        && Collections.indexOfSubList(syllables, word) >= 0;
  }

  /** Returns the pieces of a long word, which are all that running text has of it. */
  private static List<Guess> pieces(Guess guess) {
    List<String> syllables = syllables(guess.text());
    List<Guess> pieces = new ArrayList<>();
    for (int end = RunSpans.PIECE;
        end <= syllables.size() && syllables.size() > RunSpans.PIECE;
        end++) {
      String piece = String.join("", syllables.subList(end - RunSpans.PIECE, end));
      pieces.add(new Guess(piece, guess.probability() * PIECE_SHARE));
    }
    return pieces;
  }

  private String standardKey(String word, Family family) {
    Chars key = new Chars();
    for (String part : syllables(word)) {
      family.appendClose(part.toCharArray(), 0, part.length(), key.append(Clues.BREAK));
    }
    return key.toString();
  }

  private static boolean isOneSyllable(Guess guess) {
    return syllables(guess.text()).size() <= 1;
  }

  private static List<String> syllables(String key) {
    List<String> syllables = new ArrayList<>();
    for (int start = 0, end; start < key.length(); start = end + 1) {
      end = key.indexOf(Clues.BREAK, start);
      end = end < 0 ? key.length() : end;
      if (end > start) {
        syllables.add(key.substring(start, end));
      }
    }
    return syllables;
  }
}
