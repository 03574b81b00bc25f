package dev.translit.internal.search.model;

import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Pruning;
import org.jspecify.annotations.Nullable;

/** Accepts the spellings whose every beginning a model finds likely enough. Not thread-safe. */
final class ModelGuide implements Guide {
  /** After a space, a walk starts only this many times above the floor, and so is narrow. */
  private static final float AFTER_SPACE = 4;

  /** A piece of a word before a space is followed only if it is this likely, or one letter that. */
  private static final float MIN_PIECE = 0.004f;

  private static final float MIN_LETTER_PIECE = 0.1f;

  /** So often it is cheaper to ask the dictionary for its next Han character than to list ours. */
  private static final int BLIND_SEEKS = 2;

  /** A list of Han characters also serves the homophones that are up to this much more usual. */
  private static final float LIST_AHEAD = 4;

  /** What {@code viableSymbols} returns for a letter whose symbols are likely but itself not. */
  private static final int RARE_LETTER = Integer.MAX_VALUE;

  private final Symbols symbols;
  private final int firstEntry;
  private final int endEntry;
  private final ForwardVariable empty;

  ModelGuide(Spellings spellings, Pruning pruning) {
    symbols = spellings.target();
    Alphabet alphabet = symbols.alphabet();
    boolean styled = alphabet.styles() > 1;
    firstEntry = styled ? symbols.ceiling(alphabet.firstLetter(spellings.style())) : 0;
    endEntry =
        styled ? symbols.ceiling(alphabet.lastLetter(spellings.style()) + 1) : symbols.size();
    empty = new ForwardVariable(spellings, pruning.floors());
  }

  @Override
  public State start() {
    return new Letters(empty, 1, 1);
  }

  /** Some letters: their symbols, and how usual they are for those. */
  private final class Letters implements State {
    private final ForwardVariable forward;

    /** The product of the letters' weights and of {@link #scale}. */
    private final float weight;

    /** What the spaces so far have narrowed the walk by. */
    private final float scale;

    private int seeks;

    Letters(ForwardVariable forward, float weight, float scale) {
      this.forward = forward;
      this.weight = weight;
      this.scale = scale;
    }

    /** Returns how many of an entry's symbols are likely enough, or -1 if all of it is. */
    private int viableSymbols(int entry) {
      int rest = symbols.packed(entry);
      ForwardVariable node = forward;
      for (int count = 0; ; count++) {
        float probability = node.next()[rest & Symbols.MASK];
        if (probability * symbols.weight(entry) * weight < node.nextFloor()) {
          return probability * weight < node.nextFloor() ? count : RARE_LETTER;
        }
        if (rest >>> Symbols.BITS == 0) {
          return -1;
        }
        node = node.then(rest & Symbols.MASK, true);
        rest >>>= Symbols.BITS;
      }
    }

    @Override
    public @Nullable State follow(int letter) {
      int entry = symbols.find(letter);
      if (entry < firstEntry || entry >= endEntry || viableSymbols(entry) >= 0) {
        return null;
      }
      ForwardVariable node = forward;
      int rest = symbols.packed(entry);
      for (; rest >>> Symbols.BITS != 0; rest >>>= Symbols.BITS) {
        node = node.then(rest & Symbols.MASK, true);
      }
      return new Letters(node.then(rest, false), weight * symbols.weight(entry), scale);
    }

    @Override
    public int nextLetter(int from) {
      int entry = Math.max(firstEntry, symbols.ceiling(from));
      if (symbols.alphabet() == Alphabet.HAN && entry < endEntry) {
        return nextHanCharacter(symbols.letter(entry));
      }
      while (entry < endEntry) {
        int viable = viableSymbols(entry);
        if (viable < 0) {
          return symbols.letter(entry);
        }
        entry = viable < 2 ? symbols.nextDifferent(entry, viable) : entry + 1;
      }
      return NONE;
    }

    private int nextHanCharacter(int from) {
      LikelyCharacters listed = forward.characters(weight);
      if (listed == null) {
        if (++seeks <= BLIND_SEEKS) {
          return from;
        }
        listed = forward.listCharacters(Math.min(1, LIST_AHEAD * weight));
      }
      return listed.next(from, weight);
    }

    @Override
    public float likelihood() {
      return forward.likelihood * weight / scale;
    }

    @Override
    public float completeness() {
      float exhausted = forward.exhausted() * weight;
      return exhausted < forward.nextFloor() ? 0 : exhausted / scale;
    }

    @Override
    public @Nullable State afterSpace() {
      if (likelihood() < (forward.length == 1 ? MIN_LETTER_PIECE : MIN_PIECE)) {
        return null;
      }
      float factor = Math.min(1, AFTER_SPACE * forward.floor() / (forward.likelihood * weight));
      return new Letters(forward, weight * factor, scale * factor);
    }
  }
}
