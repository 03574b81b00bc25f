package dev.translit.cli;

import dev.translit.cli.LineIndex.Hit;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Prints the lines of a file that match a query in any script, best first.",
    footer = "%nExits with 0 if a line matches, 1 if none does, and 2 on an error.")
final class SearchCommand implements Callable<Integer> {
  private static final int NO_HIT = 1;
  private static final String MARK = "\033[1;31m";
  private static final String UNMARK = "\033[0m";

  enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  private final Streams streams;

  @Mixin private MatchOptions match = new MatchOptions();

  @Option(names = "--all", description = "Match only lines with every word of the query.")
  private boolean all;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "Print only the N best lines.")
  private int limit = Integer.MAX_VALUE;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "Mark matches in colour: auto (on a terminal), always or never.")
  private Color color = Color.AUTO;

  @Mixin private InputOptions input = new InputOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "A text file; - is standard input.")
  private String file = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "QUERY", description = "The words.")
  private List<String> words = new ArrayList<>();

  SearchCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1) {
      throw new IllegalArgumentException("--limit must be 1 or more, not " + limit);
    }
    Query query = query();
    boolean piped = file.equals("-");
    String name = piped ? InputOptions.STANDARD_INPUT : file;
    List<Hit> hits;
    try (Analyzer analyzer = match.forIndex();
        InputStream in = piped ? streams.in() : openFile();
        LineIndex index = new LineIndex(input.open(in, name, streams), analyzer)) {
      hits = index.search(query, limit);
    }
    boolean colored = color == Color.AUTO ? streams.wantsColor() : color == Color.ALWAYS;
    for (Hit hit : hits) {
      streams.out().write(hit.number() + ": " + (colored ? colored(hit) : plain(hit)) + "\n");
    }
    if (hits.isEmpty() && streams.terminal()) {
      streams.complain("no line matches");
    }
    return hits.isEmpty() ? NO_HIT : ExitCode.OK;
  }

  private InputStream openFile() throws IOException {
    try {
      // Path refuses a name that the locale cannot spell, which would pass for a missing file.
      return new FileInputStream(Path.of(file).toString());
    } catch (InvalidPathException e) {
      throw new IOException(
          "cannot open [" + file + "] in this locale; use a UTF-8 one, or - for standard input", e);
    }
  }

  private Query query() {
    // The limit guards a shared server. Here a long query costs only the person who typed it.
    IndexSearcher.setMaxClauseCount(Integer.MAX_VALUE);
    String text = String.join(" ", words);
    try (Analyzer analyzer = match.forSearch()) {
      Query query =
          new QueryBuilder(analyzer)
              .createBooleanQuery(LineIndex.FIELD, text, all ? Occur.MUST : Occur.SHOULD);
      if (query == null) {
        throw new IllegalArgumentException("the query [" + text + "] has no word to search for");
      }
      return query;
    }
  }

  private static String colored(Hit hit) {
    StringBuilder line = new StringBuilder();
    int done = 0;
    for (Span mark : hit.marks()) {
      line.append(Streams.harmless(hit.line().substring(done, mark.start())));
      line.append(MARK).append(Streams.harmless(mark.of(hit.line()))).append(UNMARK);
      done = mark.end();
    }
    return line.append(Streams.harmless(hit.line().substring(done))).toString();
  }

  /** Leaves the line whole, for the next command in a pipe, and puts what matched after it. */
  private static String plain(Hit hit) {
    return Streams.harmless(
        hit.marks().stream()
            .map(mark -> mark.of(hit.line()))
            .distinct()
            .collect(Collectors.joining("] [", hit.line() + "\t[", "]")));
  }
}
