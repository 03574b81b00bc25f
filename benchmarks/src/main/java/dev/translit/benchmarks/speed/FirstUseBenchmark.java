package dev.translit.benchmarks.speed;

import dev.translit.Translit;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times the very first call in a new JVM, which loads the engine and one script's tables. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(7)
public class FirstUseBenchmark {
  @Param({
    "de München",
    "ru Москва",
    "el Αθήνα",
    "ar محمد",
    "hi भारत",
    "th เชียงใหม่",
    "ko 서울",
    "zh 北京",
    "ja-readings 東京"
  })
  public String word = "";

  @Benchmark
  public String firstCall() {
    int space = word.indexOf(' ');
    return Translit.transliterate(word.substring(space + 1), word.substring(0, space));
  }
}
