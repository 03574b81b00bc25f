package dev.translit.benchmarks.field;

import dev.translit.benchmarks.CpuTime;
import dev.translit.benchmarks.search.Engine;
import dev.translit.benchmarks.search.Engine.Mode;
import dev.translit.benchmarks.search.LineIndex;
import dev.translit.benchmarks.search.Lines;
import dev.translit.benchmarks.search.Question;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.TopScoreDocCollectorManager;

/**
 * Times one kind of query from its text to its top ten. The odd lines of a query file warm up, and
 * the even ones are timed, so that no cache can know a timed query.
 */
final class QueryTimer {
  private static final int TOP = 10;
  private static final int TURN = 10;

  private final Engine engine;
  private final LineIndex index;
  private final List<Question> questions;
  private final Mode mode;
  private double millis;
  private int timed;

  QueryTimer(Engine engine, LineIndex index, List<Question> questions, Mode mode) {
    this.engine = engine;
    this.index = index;
    this.questions = questions;
    this.mode = mode;
  }

  void warmUp(int limit) throws IOException {
    for (Question question : Lines.ODD.of(questions, limit)) {
      run(question);
    }
  }

  /** Lets some timers take turns, so that a slow minute of the machine slows all alike. */
  static void time(int limit, List<QueryTimer> timers) throws IOException {
    for (int turn = 0; turn < limit; turn += TURN) {
      for (QueryTimer timer : timers) {
        List<Question> even = Lines.EVEN.of(timer.questions, Math.min(limit, turn + TURN));
        double start = CpuTime.millis();
        for (; timer.timed < even.size(); timer.timed++) {
          timer.run(even.get(timer.timed));
        }
        timer.millis += CpuTime.millis() - start;
      }
    }
  }

  /** Returns the mean milliseconds of a timed query. */
  double millis() {
    return millis / timed;
  }

  /** Returns the mean number of documents that a timed query matches. */
  double hits() throws IOException {
    double hits = 0;
    for (Question question : Lines.EVEN.of(questions, timed)) {
      hits += index.searcher().count(engine.query(question.text(), mode));
    }
    return hits / timed;
  }

  private void run(Question question) throws IOException {
    TopScoreDocCollectorManager top = new TopScoreDocCollectorManager(TOP, null, TOP, false);
    index.searcher().search(engine.query(question.text(), mode), top);
  }
}
