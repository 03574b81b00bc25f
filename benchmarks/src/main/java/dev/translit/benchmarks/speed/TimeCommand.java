package dev.translit.benchmarks.speed;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the benchmarks that time single calls. */
@Command(name = "time", description = "Prints the median milliseconds of single calls.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class TimeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(description = "first_use of each script, or growth when an input grows tenfold.")
  private What what;

  private enum What {
    FIRST_USE,
    GROWTH
  }

  @Override
  public Integer call() throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(
                (what == What.GROWTH ? GrowthBenchmark.class : FirstUseBenchmark.class).getName())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    PrintWriter out = spec.commandLine().getOut();
    out.println("| input | ms |\n|---|---|");
    for (RunResult result : new Runner(options).run()) {
      BenchmarkParams params = result.getParams();
      String name =
          params.getParamsKeys().stream().map(params::getParam).collect(Collectors.joining(" x"));
      out.printf(
          Locale.ROOT,
          "| %s | %.0f |%n",
          name,
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return 0;
  }
}
