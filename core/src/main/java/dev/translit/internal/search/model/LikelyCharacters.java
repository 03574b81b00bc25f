package dev.translit.internal.search.model;

import dev.translit.internal.search.dictionary.Guide;
import java.util.Arrays;

/**
 * The Han characters that may follow a beginning. They are not in the order of their sounds, so a
 * walk needs them listed.
 */
final class LikelyCharacters {
  /** The greatest weight of a spelling for which the list is complete. */
  final float weight;

  private final float floor;

  /** Each character, and under it the bits of its probability; sorted. */
  private long[] characters = new long[16];

  private int size;

  LikelyCharacters(ForwardVariable forward, Symbols symbols, float weight) {
    this.weight = weight;
    float least = 0;
    float[] initials = forward.next();
    for (int initial = 1; initial < initials.length; initial++) {
      if (initials[initial] * weight >= forward.nextFloor()) {
        ForwardVariable half = forward.then(initial, true);
        least = half.nextFloor();
        addSyllables(symbols, initial, half.next(), least);
      }
    }
    floor = least;
    Arrays.sort(characters, 0, size);
  }

  private void addSyllables(Symbols symbols, int initial, float[] rhymes, float least) {
    for (int rhyme = 1; rhyme < rhymes.length; rhyme++) {
      if (rhymes[rhyme] * weight < least) {
        continue;
      }
      for (char entry : symbols.homophones(initial, rhyme)) {
        float probability = rhymes[rhyme] * symbols.weight(entry);
        if (probability * weight < least) {
          break;
        }
        characters = size < characters.length ? characters : Arrays.copyOf(characters, 2 * size);
        characters[size++] =
            ((long) symbols.letter(entry) << Integer.SIZE) | Float.floatToRawIntBits(probability);
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the first character from one on that is likely enough in a spelling of some weight. */
  int next(int from, float spelling) {
    int index = -Arrays.binarySearch(characters, 0, size, (long) from << Integer.SIZE) - 1;
    for (; index < size; index++) {
      if (Float.intBitsToFloat((int) characters[index]) * spelling >= floor) {
        return (int) (characters[index] >>> Integer.SIZE);
      }
    }
    return Guide.NONE;
  }
}
