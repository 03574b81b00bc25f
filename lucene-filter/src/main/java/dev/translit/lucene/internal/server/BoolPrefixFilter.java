package dev.translit.lucene.internal.server;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;

/**
 * Makes {@code match_bool_prefix} complete a last word that has stacked terms, so that {@code petr
 * chayk} finds Пётр Чайковский. Every other query passes through unchanged.
 *
 * <p>The servers take the last word as a prefix in two cases only: when it is a single term, and
 * when it is a graph with a side path. Either shape would spoil other queries, and an analyzer is
 * not told which query it serves, so this filter looks for the servers' method on the call stack.
 * Were that method renamed, the last word would again have to be whole; nothing else would change.
 */
final class BoolPrefixFilter extends TokenFilter {
  /** The method that builds the query, in Elasticsearch and OpenSearch alike. */
  private static final String CALLER = "createBooleanPrefixQuery";

  /** Room for the servers' own frames and a long chain of filters. */
  private static final int CALLER_DEPTH = 24;

  /**
   * A term of a graph expands to {@code max_expansions} words at most. That is too few for a word
   * shorter than this, which becomes a single term, and so a prefix with no limit.
   */
  private static final int GRAPH_LENGTH = 4;

  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);

  private final Deque<State> tokens = new ArrayDeque<>();
  private boolean active;

  BoolPrefixFilter(TokenStream input) {
    super(input);
  }

  /** Returns an analyzer with this filter at its end. */
  static Analyzer after(Analyzer analyzer) {
    return new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        return analyzer;
      }

      @Override
      protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents parts) {
        return new TokenStreamComponents(
            parts.getSource(), new BoolPrefixFilter(parts.getTokenStream()));
      }
    };
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    tokens.clear();
    active =
        StackWalker.getInstance()
            .walk(s -> s.limit(CALLER_DEPTH).anyMatch(f -> f.getMethodName().equals(CALLER)));
    if (active) {
      readQuery();
    }
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!active) {
      return input.incrementToken();
    }
    // The last state is the one after the end.
    if (tokens.size() == 1) {
      return false;
    }
    restoreState(tokens.remove());
    return true;
  }

  @Override
  public void end() throws IOException {
    if (active) {
      restoreState(tokens.getLast());
    } else {
      super.end();
    }
  }

  private void readQuery() throws IOException {
    List<State> word = new ArrayList<>();
    int start = 0;
    int end = 0;
    boolean graph = false;
    while (input.incrementToken()) {
      if (increment.getPositionIncrement() > 0) {
        tokens.addAll(word);
        word.clear();
        start = offsets.startOffset();
      }
      end = offsets.endOffset();
      graph |= length.getPositionLength() > 1;
      word.add(captureState());
    }
    input.end();
    State last = captureState();
    // A word with a space after it is whole. A graph of synonyms already has the shape it needs.
    if (word.size() < 2 || end < offsets.endOffset() || graph) {
      tokens.addAll(word);
    } else if (end - start < GRAPH_LENGTH) {
      tokens.add(word.get(0));
    } else {
      addAsGraph(word);
    }
    tokens.add(last);
  }

  /** Stretches the terms over a side path of the word said twice, which finds nothing more. */
  private void addAsGraph(List<State> word) {
    for (State term : word) {
      restoreState(term);
      length.setPositionLength(2);
      tokens.add(captureState());
    }
    for (int step = 0; step < 2; step++) {
      restoreState(word.get(0));
      increment.setPositionIncrement(step);
      tokens.add(captureState());
    }
  }
}
