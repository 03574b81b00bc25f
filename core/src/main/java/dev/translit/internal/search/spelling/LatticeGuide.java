package dev.translit.internal.search.spelling;

import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Pruning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Accepts what any of some lattices spells. Not thread-safe. */
public final class LatticeGuide implements Guide {
  private final Node start;
  private final Pruning pruning;
  private final boolean spacesInArcs;

  /** Creates a guide to all that some lattices spell. The document may have a space anywhere. */
  public LatticeGuide(List<Lattice> lattices) {
    this(lattices, Pruning.NONE, true);
  }

  /**
   * Creates a guide to the likely readings. A space may part two, as in bei jing, but cuts none.
   */
  public LatticeGuide(List<Lattice> readings, Pruning pruning) {
    this(readings, pruning, false);
  }

  private LatticeGuide(List<Lattice> lattices, Pruning pruning, boolean spacesInArcs) {
    this.pruning = pruning;
    this.spacesInArcs = spacesInArcs;
    start = new Node(0);
    lattices.forEach(lattice -> start.enter(lattice, 0, 0));
  }

  @Override
  public State start() {
    return start;
  }

  /**
   * A place in a lattice: the text that is left of an arc, and the state that it leads to. If none
   * is left, it has the arcs from that state.
   */
  private record Cursor(
      Lattice graph, int state, String left, float cost, @Nullable SortedArcs arcs) {}

  private final class Node implements State {
    private final int length;
    private final List<Cursor> cursors = new ArrayList<>(2);
    private float least = Float.POSITIVE_INFINITY;
    private float leastComplete = Float.POSITIVE_INFINITY;

    Node(int length) {
      this.length = length;
    }

    /** Adds a state, and those that follow it with nothing spelled. */
    void enter(Lattice graph, int state, float cost) {
      SortedArcs from = graph.sortedFrom(state);
      if (add(new Cursor(graph, state, "", cost, from))) {
        if (state == graph.last()) {
          leastComplete = Math.min(leastComplete, cost);
        }
        for (int i = 0; i < from.letters.length && from.letters[i] == SortedArcs.EMPTY; i++) {
          enter(graph, from.arcs[i].to(), cost + from.costs[i]);
        }
      }
    }

    /** Adds a cursor, unless it costs too much or the node has it for less. */
    private boolean add(Cursor cursor) {
      if (cursor.cost > Math.min(cursor.graph.maxCost(), pruning.limit(length))) {
        return false;
      }
      for (int i = 0; i < cursors.size(); i++) {
        Cursor old = cursors.get(i);
        if (old.graph == cursor.graph
            && old.state == cursor.state
            && old.left.equals(cursor.left)) {
          if (old.cost <= cursor.cost) {
            return false;
          }
          cursors.remove(i);
          break;
        }
      }
      least = Math.min(least, cursor.cost);
      return cursors.add(cursor);
    }

    private void advance(Lattice graph, int state, String text, int letter, float cost) {
      String left = text.substring(Character.charCount(letter));
      if (left.isEmpty()) {
        enter(graph, state, cost);
      } else {
        add(new Cursor(graph, state, left, cost, null));
      }
    }

    @Override
    public @Nullable State follow(int letter) {
      Node next = null;
      float limit = pruning.limit(length + 1);
      for (int c = 0; c < cursors.size(); c++) {
        Cursor cursor = cursors.get(c);
        SortedArcs from = cursor.arcs;
        if (from == null && cursor.left.codePointAt(0) == letter) {
          next = next == null ? new Node(length + 1) : next;
          next.advance(cursor.graph, cursor.state, cursor.left, letter, cursor.cost);
        } else if (from != null && from.mayHave(letter)) {
          for (int i = from.ceiling(letter);
              i < from.letters.length && from.letters[i] == letter;
              i++) {
            float cost = cursor.cost + from.costs[i];
            if (cost <= limit) {
              next = next == null ? new Node(length + 1) : next;
              next.advance(cursor.graph, from.arcs[i].to(), from.arcs[i].text(), letter, cost);
            }
          }
        }
      }
      return next == null || next.cursors.isEmpty() ? null : next;
    }

    @Override
    public int nextLetter(int from) {
      int next = NONE;
      for (Cursor cursor : cursors) {
        int letter =
            cursor.arcs != null
                ? firstAffordable(cursor, cursor.arcs, from, next)
                : cursor.left.codePointAt(0);
        next = letter >= from ? Math.min(next, letter) : next;
      }
      return next;
    }

    private int firstAffordable(Cursor cursor, SortedArcs arcs, int from, int before) {
      float limit = Math.min(cursor.graph.maxCost(), pruning.limit(length + 1));
      for (int i = arcs.ceiling(from); i < arcs.letters.length && arcs.letters[i] < before; i++) {
        if (cursor.cost + arcs.costs[i] <= limit) {
          return arcs.letters[i];
        }
      }
      return NONE;
    }

    @Override
    public float likelihood() {
      return (float) StrictMath.exp(-least);
    }

    @Override
    public float completeness() {
      return leastComplete == Float.POSITIVE_INFINITY ? 0 : (float) StrictMath.exp(-leastComplete);
    }

    @Override
    public @Nullable State afterSpace() {
      if (spacesInArcs) {
        return this;
      }
      Node between = new Node(length);
      cursors.stream().filter(cursor -> cursor.arcs != null).forEach(between::add);
      return between.cursors.isEmpty() ? null : between;
    }
  }
}
