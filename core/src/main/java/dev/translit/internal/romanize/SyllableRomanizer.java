package dev.translit.internal.romanize;

import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.SyllableAutomaton.Arc;
import dev.translit.internal.unicode.Unicode;

/**
 * Romanizes Thai and its like, whose syllables are not spelled in the order of speech and have
 * nothing between them. Each syllable is one unit.
 *
 * <p>The table (see {@link SyllableGrammar}) usually allows several readings: ขนม could be khon-ma
 * or kha-nom. A Viterbi search finds the cheapest, a window at a time, so time is linear and memory
 * is fixed. A mark that no reading can use is passed over. The sign that {@code @repeat} names says
 * the last syllable again.
 */
public final class SyllableRomanizer implements Romanizer {
  private static final int WINDOW = 256;

  /** The end of a full window is read again in the next, since what follows may change it. */
  private static final int OVERLAP = 24;

  /** The most readings alive at one char; the bundled tables stay well below it. */
  private static final int MAX_READINGS = 32;

  /** Above any cost in a table, so that a reading which uses a mark beats one which skips it. */
  private static final int SKIP_COST = 100;

  // The search lives in the output's scratch array: a header, then steps of four ints each.
  private static final int SYLLABLE_START = 0;
  private static final int SYLLABLE_END = 1;
  private static final int HEADER = 2;
  private static final int STATE = 0;
  private static final int COST = 1;
  private static final int ARC = 2;
  private static final int LINK = 3;
  private static final int STEP = 4;
  private static final int NONE = 0;

  private final SyllableAutomaton automaton;
  private final String repeat;

  /** Compiles a table. */
  public SyllableRomanizer(Table table) {
    automaton = SyllableGrammar.compile(table);
    repeat = table.value("repeat", "");
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    int[] steps =
        out.scratch(HEADER + (Math.min(end - start, WINDOW) + 1) * (MAX_READINGS + 1) * STEP);
    steps[SYLLABLE_START] = out.length();
    steps[SYLLABLE_END] = out.length();
    for (int i = start; i < end; ) {
      if (repeat.indexOf(text[i]) >= 0) {
        out.append(out.chars(), steps[SYLLABLE_START], steps[SYLLABLE_END]);
        out.commit(++i);
      } else {
        int next = read(text, i, end, i == start, steps, out);
        i = next > i ? next : out.unmapped(text, i, end);
      }
    }
  }

  /** Writes the syllables of one window, and returns the index after them. */
  private int read(char[] text, int start, int end, boolean opensRun, int[] steps, Output out) {
    int limit = start + Math.min(end - start, WINDOW);
    // The live readings are steps[from, to), and the one at `boundary` has just ended a syllable.
    int from = HEADER;
    int boundary = opensRun ? put(steps, from, automaton.fragment, 0, NONE, NONE) : from;
    int to = put(steps, boundary, automaton.syllable, 0, NONE, NONE);
    int i = start;
    for (; i < limit; i++) {
      char c = text[i];
      boolean idle = i > start && automaton.isIdle(text[i - 1], c);
      int top = idle ? to : advance(steps, from, to, automaton.column(c));
      int best = cheapestEnd(steps, to, top);
      if (best == NONE && i > start && Unicode.is(c, Unicode.MARK | Unicode.IGNORABLE)) {
        for (int step = from; step < boundary; step += STEP) {
          int cost = steps[step + COST] + SKIP_COST;
          top = offer(steps, to, top, steps[step + STATE], cost, SyllableAutomaton.SKIP, step);
        }
        best = cheapestEnd(steps, to, top);
      }
      if (best == NONE) {
        break;
      }
      int arc = automaton.endArc(steps[best + STATE]);
      int cost = steps[best + COST] + automaton.arc(arc).cost();
      from = to;
      boundary = top;
      to = put(steps, boundary, automaton.syllable, cost, arc, best);
    }
    int enough = i == limit && limit < end ? limit - OVERLAP : i;
    return write(steps, boundary, start, enough, out);
  }

  /** Extends the readings in {@code steps[from, to)} by a char; returns the end of the new ones. */
  private int advance(int[] steps, int from, int to, int column) {
    int top = to;
    for (int step = from; step < to; step += STEP) {
      for (int id = automaton.firstArc(steps[step + STATE], column); id != NONE; ) {
        Arc arc = automaton.arc(id);
        top = offer(steps, to, top, arc.target(), steps[step + COST] + arc.cost(), id, step);
        id = arc.sibling();
      }
    }
    return top;
  }

  /** Returns the reading in {@code steps[from, to)} that is cheapest if its syllable ends here. */
  private int cheapestEnd(int[] steps, int from, int to) {
    int best = NONE;
    int lowest = Integer.MAX_VALUE;
    for (int step = from; step < to; step += STEP) {
      int arc = automaton.endArc(steps[step + STATE]);
      if (arc != NONE && steps[step + COST] + automaton.arc(arc).cost() < lowest) {
        lowest = steps[step + COST] + automaton.arc(arc).cost();
        best = step;
      }
    }
    return best;
  }

  /** Adds a reading to {@code steps[from, to)}, which keeps the cheapest for each state. */
  private static int offer(int[] steps, int from, int to, int state, int cost, int arc, int link) {
    for (int step = from; step < to; step += STEP) {
      if (steps[step + STATE] == state) {
        if (cost < steps[step + COST]) {
          put(steps, step, state, cost, arc, link);
        }
        return to;
      }
    }
    return to - from < MAX_READINGS * STEP ? put(steps, to, state, cost, arc, link) : to;
  }

  private static int put(int[] steps, int step, int state, int cost, int arc, int link) {
    steps[step + STATE] = state;
    steps[step + COST] = cost;
    steps[step + ARC] = arc;
    steps[step + LINK] = link;
    return step + STEP;
  }

  /** Writes the reading that ends in {@code last}, up to a syllable that reaches {@code enough}. */
  private int write(int[] steps, int last, int start, int enough, Output out) {
    int i = start;
    int syllableStart = out.length();
    for (int step = reverse(steps, last); step != NONE; step = steps[step + LINK]) {
      Arc arc = automaton.arc(steps[step + ARC]);
      for (int k = 0; k < arc.output().length(); k++) {
        char c = arc.output().charAt(k);
        if (c == SyllableAutomaton.READ) {
          i++;
        } else if (c == SyllableAutomaton.BREAK) {
          out.commit(i);
          steps[SYLLABLE_START] = syllableStart;
          syllableStart = out.length();
          steps[SYLLABLE_END] = syllableStart;
        } else {
          out.append(c);
        }
      }
      if (i >= enough && arc.target() == SyllableAutomaton.END) {
        break;
      }
    }
    return i;
  }

  /** Turns the links of a reading forwards, and returns its first step that took an arc. */
  private static int reverse(int[] steps, int last) {
    int first = NONE;
    for (int step = last; steps[step + ARC] != NONE; ) {
      int previous = steps[step + LINK];
      steps[step + LINK] = first;
      first = step;
      step = previous;
    }
    return first;
  }
}
