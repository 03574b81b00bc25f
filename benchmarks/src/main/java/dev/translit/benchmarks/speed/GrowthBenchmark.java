package dev.translit.benchmarks.speed;

import dev.translit.benchmarks.Peers;
import dev.translit.lucene.TranslitAnalyzer;
import dev.translit.lucene.TranslitSettings;
import dev.translit.lucene.TranslitTokenFilter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times inputs of one size and of ten times that, to show that time is linear. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class GrowthBenchmark {
  /** 100 bytes of UTF-8. */
  private static final String SENTENCE = "Щука живёт в реке, 北京是中国的首都, เชียงใหม่ and Köln. ";

  /** A field of 10 MB, a token of 1 MB and 1,000 rules, each times {@link #scale}. */
  @Param({"char-filter-field", "token-filter-field", "analyzer-field", "one-token", "rules"})
  public String input;

  @Param({"1", "10"})
  public int scale;

  private String text;
  private ToIntFunction<String> function;

  @Setup
  public void setUp() {
    text = SENTENCE.repeat(100_000 * scale);
    TranslitSettings defaults = TranslitSettings.DEFAULTS;
    switch (input) {
      case "char-filter-field" -> function = Workload.analyze(Workload.charFilter(defaults));
      case "token-filter-field" ->
          function = Workload.filter(in -> new TranslitTokenFilter(in, defaults));
      case "analyzer-field" -> function = Workload.analyze(TranslitAnalyzer.forIndex("auto"));
      case "one-token" -> {
        text = "щука".repeat(125_000 * scale);
        function =
            Workload.analyze(
                Peers.analyzer(KeywordTokenizer::new, in -> new TranslitTokenFilter(in, defaults)));
      }
      default -> {
        text = SENTENCE.repeat(10_000);
        List<String> rules =
            IntStream.range(0, 1000 * scale).mapToObj(i -> "щук" + i + " => x").toList();
        TranslitSettings settings = TranslitSettings.of(Map.of("mappings", rules));
        function = Workload.filter(in -> new TranslitTokenFilter(in, settings));
      }
    }
  }

  @Benchmark
  public int wholeInput() {
    return function.applyAsInt(text);
  }
}
