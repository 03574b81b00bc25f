package dev.translit.internal.search.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The first symbols of a spelling, and how likely each place in the source is after them. It keeps
 * its continuations, so that homophones, fields and shards share the arithmetic. Not thread-safe.
 */
final class ForwardVariable {
  /** An alignment is dropped when it is this many times under the floor. */
  private static final float ALIGNMENT_SLACK = 4;

  final int length;
  final float likelihood;

  private final Spellings spellings;
  private final float[] floors;
  private final float nextFloor;
  private final int last;

  /** Whether more symbols of the same letter follow. */
  private final boolean insideLetter;

  private final float[] places;
  private boolean moved;
  private float @Nullable [] next;
  private @Nullable LikelyCharacters characters;
  private @Nullable ForwardVariable firstChild;
  private @Nullable ForwardVariable sibling;

  /** Creates that of no symbols, given the least probability at each length. */
  ForwardVariable(Spellings spellings, float[] floors) {
    this(spellings, floors, Symbols.EDGE, 0, 1, false);
    places[0] = 1;
  }

  private ForwardVariable(
      Spellings spellings, float[] floors, int last, int length, float likelihood, boolean inside) {
    this.spellings = spellings;
    this.floors = floors;
    nextFloor = floors[Math.min(length + 1, floors.length - 1)];
    this.last = last;
    this.length = length;
    this.likelihood = likelihood;
    insideLetter = inside;
    places = new float[spellings.length() + 1];
    spellings.keep(places.length);
  }

  /** Returns the least probability that it may have. */
  float floor() {
    return floors[Math.min(length, floors.length - 1)];
  }

  /** Returns the least probability that it may have with one more symbol. */
  float nextFloor() {
    return nextFloor;
  }

  /** Returns the places after each has had the chance to move on. */
  private float[] places() {
    if (!moved) {
      spellings.moveOn(places, last, nextFloor() / ALIGNMENT_SLACK);
      moved = true;
    }
    return places;
  }

  /** Returns the probability that the whole source is spelled. */
  float exhausted() {
    return places()[spellings.length()];
  }

  /** Returns its probability with each further symbol. */
  float[] next() {
    if (next == null) {
      next = new float[spellings.target().count()];
      spellings.keep(next.length);
      if (insideLetter && spellings.isPrefix()) {
        // Half of a syllable may be typed, but no whole letter is made up.
        Arrays.fill(next, exhausted() * Spellings.UNTYPED);
      }
      float[] weights = places();
      for (int i = 0; i < spellings.length(); i++) {
        if (weights[i] > 0) {
          Vectors.add(next, weights[i], spellings.step(i, last));
        }
      }
    }
    return next;
  }

  /** Returns the Han characters that may follow, if they are listed for a spelling's weight. */
  @Nullable LikelyCharacters characters(float weight) {
    return characters == null || characters.weight < weight ? null : characters;
  }

  /** Lists the Han characters that may follow in spellings up to a weight. */
  LikelyCharacters listCharacters(float weight) {
    characters = new LikelyCharacters(this, spellings.target(), weight);
    spellings.keep(2 * characters.size());
    return characters;
  }

  /** Returns it with one more symbol, which may leave its letter unfinished. */
  ForwardVariable then(int symbol, boolean inside) {
    for (ForwardVariable child = firstChild; child != null; child = child.sibling) {
      if (child.last == symbol && child.insideLetter == inside) {
        return child;
      }
    }
    ForwardVariable child =
        new ForwardVariable(spellings, floors, symbol, length + 1, next()[symbol], inside);
    spellings.write(places(), last, symbol, child.places);
    if (!insideLetter) {
      child.places[spellings.length()] = 0;
    }
    child.sibling = firstChild;
    firstChild = child;
    return child;
  }
}
