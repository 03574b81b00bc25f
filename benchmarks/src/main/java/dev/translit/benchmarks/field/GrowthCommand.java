package dev.translit.benchmarks.field;

import dev.translit.benchmarks.quality.Score;
import dev.translit.benchmarks.quality.ScoreTable;
import dev.translit.benchmarks.search.DataFolder;
import dev.translit.benchmarks.search.Engine;
import dev.translit.benchmarks.search.Engine.Mode;
import dev.translit.benchmarks.search.Engines;
import dev.translit.benchmarks.search.LineIndex;
import dev.translit.benchmarks.search.Lines;
import dev.translit.benchmarks.search.Question;
import dev.translit.benchmarks.search.Task;
import dev.translit.lucene.internal.field.LookupCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.search.ScoreDoc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Puts every corpus into one {@code auto} field, in random order, and asks it for full names. */
@Command(
    name = "growth",
    description =
        "Prints query time on all corpora beside FuzzyQuery, and on ten times as many lines.",
    showDefaultValues = true)
final class GrowthCommand extends Measure {
  @Option(names = "--corpora", description = "A regular expression for the corpora to index.")
  private String corpora = ".*";

  @Option(names = "--queries", description = "The most queries timed for each corpus of names.")
  private int limit = 50;

  @Option(names = "--scored", description = "The most queries scored for each corpus of names.")
  private int scored = 100;

  @Option(names = "--segments", description = "The segments of each index.")
  private int segments = 10;

  @Option(
      names = "--times",
      description = "How many times as large the second index is; 0 for none.")
  private int times = 10;

  private final List<String> lines = new ArrayList<>();
  private final List<Question> names = new ArrayList<>();
  private final List<Question> typing = new ArrayList<>();

  @Override
  void measure() throws IOException {
    DataFolder data = new DataFolder(folder);
    List<List<String>> each = new ArrayList<>();
    for (String corpus : select(data.corpora(), corpora)) {
      each.add(data.documents(corpus));
    }
    each.forEach(lines::addAll);
    Collections.shuffle(lines, new Random(1));
    List<String> asked = select(data.corpora(Task.NAMES), corpora);
    for (String corpus : asked) {
      names.addAll(Lines.ALL.of(data.questions(Task.NAMES, corpus), 2 * limit));
      typing.addAll(Lines.ALL.of(data.questions(Task.TYPING, corpus), 2 * limit));
    }
    try (Engine engine = open("auto");
        Engine fuzzy = Engines.open("fuzzy", "auto", Map.of());
        LineIndex all = new LineIndex(lines, engine.analyzer(), segments);
        LineIndex romanized = new LineIndex(lines, fuzzy.analyzer(), segments)) {
      QueryTimer name = new QueryTimer(engine, all, names, Mode.OR);
      QueryTimer typed = new QueryTimer(engine, all, typing, Mode.PREFIX);
      QueryTimer peer = new QueryTimer(fuzzy, romanized, names, Mode.OR);
      time(List.of(name, typed, peer));
      header("query on " + lines.size() + " lines", "ms", "to FuzzyQuery", "hits");
      row("a full name", name.millis(), name.millis() / peer.millis(), name.hits());
      row("half typed", typed.millis(), typed.millis() / peer.millis(), typed.hits());
      row("FuzzyQuery", peer.millis(), 1, peer.hits());
      print(String.format(Locale.ROOT, "%nThe cache holds %.1f MB", cacheBytes() / 1e6));
      ScoreTable scores = new ScoreTable(column -> false);
      for (String corpus : scored == 0 ? List.<String>of() : asked) {
        scores.put(corpus, "names, MRR@10", score(data, corpus, engine, all));
      }
      print(scored == 0 ? "" : "\n" + scores.toMarkdown().strip());
      if (times > 0) {
        compare(engine, all, new RecombinedLines(each, times * lines.size()));
      }
    }
  }

  private void compare(Engine engine, LineIndex all, List<String> more) throws IOException {
    try (LineIndex large = new LineIndex(more, engine.analyzer(), segments)) {
      header("query on " + more.size() + " lines", "ms", "to the smaller index");
      for (Mode mode : List.of(Mode.OR, Mode.PREFIX)) {
        List<Question> questions = mode == Mode.OR ? names : typing;
        // The other order keeps one index from using the models' work for the other.
        List<Question> turned = new ArrayList<>(questions);
        Collections.rotate(turned, 2 * (turned.size() / 4));
        QueryTimer small = new QueryTimer(engine, all, turned, mode);
        QueryTimer big = new QueryTimer(engine, large, questions, mode);
        time(List.of(small, big));
        row(
            mode == Mode.OR ? "a full name" : "half typed",
            big.millis(),
            big.millis() / small.millis());
      }
    }
  }

  private void time(List<QueryTimer> timers) throws IOException {
    for (QueryTimer timer : timers) {
      timer.warmUp(names.size());
    }
    QueryTimer.time(names.size(), timers);
  }

  private static double cacheBytes() {
    return (double) LookupCache.DEFAULT.ramBytesUsed();
  }

  /**
   * A right line is right in whichever corpus it stands. A line that is the query itself, as the
   * Latin directory has many, is left out: it is neither wrong nor what the task asks for.
   */
  private Score score(DataFolder data, String corpus, Engine engine, LineIndex index)
      throws IOException {
    List<String> documents = data.documents(corpus);
    List<Score> scores = new ArrayList<>();
    for (Question question : Lines.EVEN.of(data.questions(Task.NAMES, corpus), scored)) {
      Set<String> right = question.right().stream().map(documents::get).collect(Collectors.toSet());
      ScoreDoc[] hits =
          Arrays.stream(index.allHits(engine.query(question.text(), Mode.OR)))
              .filter(
                  hit ->
                      right.contains(lines.get(hit.doc))
                          || !lines.get(hit.doc).equalsIgnoreCase(question.text()))
              .toArray(ScoreDoc[]::new);
      scores.add(Score.of(hits, doc -> right.contains(lines.get(doc))));
    }
    return Score.mean(scores);
  }
}
