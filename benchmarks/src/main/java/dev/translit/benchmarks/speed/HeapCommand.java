package dev.translit.benchmarks.speed;

import dev.translit.Translit;
import dev.translit.lucene.TranslitAnalyzer;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the heap that the shared tables take as more and more of them load. */
@Command(name = "heap", description = "Prints the megabytes of heap that the tables take.")
@SuppressWarnings("NullAway.Init") // picocli fills the field
public final class HeapCommand implements Callable<Integer> {
  private static final String EACH_FAMILY =
      "word Москва Αθήνα Երևան محمد שלום भारत தமிழ் 北京 さくら 서울 ไทย ខ្មែរ မြန်မာ";

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws JMException {
    analyze(new StandardAnalyzer(), EACH_FAMILY);
    double before = used();
    PrintWriter out = spec.commandLine().getOut();
    out.println("| loaded | MB |\n|---|---|");
    Translit.transliterate("München", "de");
    out.printf(Locale.ROOT, "| German | %.1f |%n", used() - before);
    analyze(TranslitAnalyzer.forIndex("auto"), EACH_FAMILY);
    analyze(TranslitAnalyzer.forSearch("auto"), EACH_FAMILY);
    out.printf(Locale.ROOT, "| matching in every family of scripts | %.1f |%n", used() - before);
    Translit.listLangs().forEach(lang -> Translit.transliterate(everyCharacter(), lang));
    out.printf(Locale.ROOT, "| every character under every profile | %.1f |%n", used() - before);
    return 0;
  }

  private static String everyCharacter() {
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < 0x40000; c++) {
      text.appendCodePoint(c).append(c % 8 == 0 ? " " : "");
    }
    return text.toString();
  }

  private static void analyze(Analyzer analyzer, String text) {
    try (analyzer) {
      var unused = Workload.analyze(analyzer).applyAsInt(text);
    }
  }

  /**
   * Sums the live objects, since the heap in use also counts the slack of a collector's regions.
   */
  private static double used() throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
    String lines = histogram.toString().strip();
    return Long.parseLong(lines.substring(lines.lastIndexOf(' ') + 1)) / 1e6;
  }
}
