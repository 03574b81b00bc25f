package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.testing.ForkedJvm;
import dev.translit.testing.NewerJdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.platform.console.ConsoleLauncher;

/** Runs this module's tests, as compiled against Lucene 9, on Lucene 10. */
class Lucene10IT {
  @Test
  void theSameTestsPass() throws IOException, InterruptedException {
    String version = System.getProperty("lucene10.version");
    Path jdk = NewerJdk.homeFor("the test on Lucene " + version);
    List<String> classPath = new ArrayList<>();
    try (Stream<Path> jars = Files.list(Path.of("target", "lucene-" + version))) {
      jars.forEach(jar -> classPath.add(jar.toAbsolutePath().toString()));
    }
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !entry.endsWith("-" + Version.LATEST + ".jar"))
        .forEach(classPath::add);
    String output =
        ForkedJvm.run(
            jdk,
            List.of(
                "-ea",
                "-Dtests.seed=" + System.getProperty("tests.seed"),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Lucene10IT.class.getName(),
                "execute",
                "--scan-classpath=" + Path.of("target", "test-classes").toAbsolutePath(),
                "--details-theme=ascii",
                "--disable-ansi-colors",
                "--disable-banner"));
    assertTrue(output.contains("Lucene " + version), output);
    for (Class<?> eachKind : List.of(TranslitCharFilterTest.class, FilterInvariantsTest.class)) {
      assertTrue(output.contains(eachKind.getSimpleName() + " [OK]"), output);
    }
    output
        .lines()
        .filter(line -> line.matches("Lucene .*|.* tests successful.*"))
        .forEach(System.out::println);
  }

  /** Says which Lucene this JVM has, and runs the tests. */
  public static void main(String[] arguments) {
    System.out.println("Lucene " + Version.LATEST + " on JDK " + Runtime.version());
    ConsoleLauncher.main(arguments);
  }
}
