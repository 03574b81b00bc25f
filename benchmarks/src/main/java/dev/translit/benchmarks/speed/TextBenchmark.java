package dev.translit.benchmarks.speed;

import dev.translit.internal.engine.Choices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs one workload over one text, a paragraph a call. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class TextBenchmark {
  @Param("token-filter")
  public String workload;

  @Param("")
  public String file;

  private List<String> paragraphs;
  private ToIntFunction<String> function;

  @Setup
  public void setUp() throws IOException {
    Supplier<ToIntFunction<String>> supplier = Workload.ALL.get(workload);
    if (supplier == null) {
      throw Choices.unknown("workload", workload, Workload.ALL.keySet());
    }
    function = supplier.get();
    paragraphs = Texts.read(Path.of(file));
  }

  @Benchmark
  public int wholeText() {
    int length = 0;
    for (int i = 0; i < paragraphs.size(); i++) {
      length += function.applyAsInt(paragraphs.get(i));
    }
    return length;
  }
}
