package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.translit.testing.ForkedJvm;
import dev.translit.testing.NewerJdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The terms of rules version 1 never change, with the code, the locale or the JDK. */
class FingerprintTest {
  private static final Path FILE = Fingerprint.FOLDER.resolve("fingerprint.tsv");

  @Test
  void underATurkishLocale() throws IOException, InterruptedException {
    check(ForkedJvm.THIS_JDK, "-Duser.language=tr");
  }

  @Test
  void onANewerJdk() throws IOException, InterruptedException {
    check(NewerJdk.homeFor("the fingerprint on another JDK"), "-Duser.language=en");
  }

  private static void check(Path jdk, String locale) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    String output =
        ForkedJvm.run(jdk, List.of(locale, "-cp", classPath, Fingerprint.class.getName()));
    List<String> today =
        output.lines().filter(line -> line.matches("[a-z-]+(\t[0-9a-f]+){3}")).toList();
    List<String> frozen =
        Files.readAllLines(FILE).stream().filter(line -> !line.startsWith("#")).toList();
    List<String> added = today.stream().filter(line -> !frozen.contains(line)).toList();
    TreeSet<String> changed = new TreeSet<>();
    added.forEach(line -> changed.add(profileOf(line)));
    frozen.stream()
        .filter(line -> !today.contains(line))
        .forEach(line -> changed.add(profileOf(line)));
    assertEquals(
        0,
        changed.size(),
        String.format(
            Locale.ROOT,
            """
      The terms of rules_version 1 changed for %s.
      Documents indexed with them would no longer be found. Undo the change, or put it under a new
      rules_version (docs/stability.md). Only a new profile may add its line to %s:
      %s""",
            changed,
            FILE,
            String.join("\n", added)));
  }

  private static String profileOf(String line) {
    return line.substring(0, line.indexOf('\t'));
  }
}
