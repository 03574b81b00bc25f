package dev.translit.internal.romanize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A weighted automaton that reads syllables, in flat arrays. It is not deterministic: a state can
 * have several arcs for one char. Arcs are numbered, and 0 is none.
 */
final class SyllableAutomaton {
  /** In an arc's output, the moment at which its char is read. */
  static final char READ = 1;

  /** In an arc's output, the end of a syllable. */
  static final char BREAK = 2;

  /** The target of an arc that reads nothing and ends a {@code [syllable]}. */
  static final int END = -1;

  /** The cost of ending where no syllable can, above that of any window of text. */
  static final int NEVER = 1 << 24;

  /** The arc that passes over a char. */
  static final int SKIP = 1;

  final int syllable;
  final int fragment;
  private final Arc[] arcs;

  /** For each state, the arc that ends the syllable there. */
  private final int[] ends;

  private final int[] endCosts;

  /** For each char, its column in {@link #firstArcs}; column 0 is empty. */
  private final char[] columns;

  /** For each column, whether it is that of a tone mark. */
  private final boolean[] tones;

  private final int width;
  private final char[] firstArcs;

  /** A step to {@code target}; {@code sibling} is the next arc for the same state and char. */
  record Arc(int target, int cost, String output, int sibling) {}

  private record Edge(int from, char letter, int target, String output, int cost) {}

  private SyllableAutomaton(Builder builder, int syllable, int fragment, String tones) {
    this.syllable = syllable;
    this.fragment = fragment;
    columns = new char[builder.highest + 1];
    char used = 1;
    for (Edge edge : builder.edges) {
      if (edge.letter != 0 && columns[edge.letter] == 0) {
        columns[edge.letter] = used++;
      }
    }
    width = used;
    this.tones = new boolean[width];
    for (int i = 0; i < tones.length(); i++) {
      this.tones[columns[tones.charAt(i)]] = true;
    }
    ends = new int[builder.prefixes.size()];
    endCosts = new int[ends.length];
    Arrays.fill(endCosts, NEVER);
    firstArcs = new char[ends.length * width];
    arcs = new Arc[SKIP + 1 + builder.edges.size()];
    arcs[SKIP] = new Arc(0, 0, String.valueOf(READ), 0);
    // Backwards, so that siblings come in the table's order, which settles ties.
    for (int id = arcs.length - 1; id > SKIP; id--) {
      Edge edge = builder.edges.get(id - SKIP - 1);
      int cell = edge.from * width + columns[edge.letter];
      arcs[id] = new Arc(edge.target, edge.cost, edge.output, firstArcs[cell]);
      if (edge.letter != 0) {
        firstArcs[cell] = (char) id;
      } else if (edge.cost <= endCosts[edge.from]) {
        endCosts[edge.from] = edge.cost;
        ends[edge.from] = id;
      }
    }
  }

  Arc arc(int id) {
    return arcs[id];
  }

  int column(char c) {
    return c < columns.length ? columns[c] : 0;
  }

  int firstArc(int state, int column) {
    return firstArcs[state * width + column];
  }

  int endArc(int state) {
    return ends[state];
  }

  int endCost(int state) {
    return endCosts[state];
  }

  boolean isTone(int column) {
    return tones[column];
  }

  /** Collects states and arcs. */
  static final class Builder {
    private final List<Edge> edges = new ArrayList<>();

    /** For each state, the edges with no output, which form a trie. */
    private final List<List<Edge>> prefixes = new ArrayList<>();

    private char highest;

    int addState() {
      prefixes.add(new ArrayList<>());
      return prefixes.size() - 1;
    }

    /** Lets a syllable end in a state. Of several ways, the cheapest counts. */
    void addEnd(int state, String output, int cost) {
      add(new Edge(state, '\0', END, output.concat(String.valueOf(BREAK)), cost));
    }

    /** Adds a path that reads {@code source}, with output and cost on its last arc. */
    void addPath(int from, String source, int target, String output, int cost) {
      int state = from;
      int last = source.length() - 1;
      for (int i = 0; i < last; i++) {
        state = follow(state, source.charAt(i));
      }
      add(new Edge(state, source.charAt(last), target, output, cost));
    }

    SyllableAutomaton build(int syllable, int fragment, String tones) {
      if (SKIP + edges.size() > Character.MAX_VALUE) {
        throw new IllegalArgumentException("a syllable table has too many spellings");
      }
      return new SyllableAutomaton(this, syllable, fragment, tones);
    }

    private int follow(int state, char letter) {
      for (Edge edge : prefixes.get(state)) {
        if (edge.letter == letter) {
          return edge.target;
        }
      }
      Edge edge = new Edge(state, letter, addState(), String.valueOf(READ), 0);
      prefixes.get(state).add(edge);
      add(edge);
      return edge.target;
    }

    private void add(Edge edge) {
      edges.add(edge);
      highest = (char) Math.max(highest, edge.letter);
    }
  }
}
