package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import dev.translit.testing.ForkedJvm;
import dev.translit.testing.NewerJdk;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Output does not depend on the locale or on the JDK's version of Unicode. */
class EnvironmentTest {
  @Test
  void aTurkishLocale() throws IOException, InterruptedException {
    check(ForkedJvm.THIS_JDK, "-Duser.language=tr");
  }

  @Test
  void aNewerJdk() throws IOException, InterruptedException {
    check(NewerJdk.homeFor("the comparison of output between JDKs"), "-Duser.language=lt");
  }

  private static void check(Path jdk, String locale) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    String output =
        ForkedJvm.run(jdk, List.of(locale, "-cp", classPath, EnvironmentTest.class.getName()));
    assertEquals(digests().toString(), output.lines().reduce("", (earlier, last) -> last));
  }

  public static void main(String[] arguments) throws IOException {
    System.out.println(digests());
  }

  /** Hashes, by lang, the output for text that is made without the JDK's Unicode data. */
  private static Map<String, Integer> digests() throws IOException {
    Map<Script, StringBuilder> letters = new EnumMap<>(Script.class);
    for (int c = 0; c < 0x20000; c++) {
      letters.computeIfAbsent(Unicode.script(c), script -> new StringBuilder()).appendCodePoint(c);
    }
    Map<String, Integer> digests = new TreeMap<>();
    for (Map.Entry<Script, StringBuilder> script : letters.entrySet()) {
      for (String lang : RandomSettings.langsOf(script.getKey())) {
        digests.merge(lang, digest(lang, script.getValue()), (a, b) -> 31 * a + b);
      }
    }
    digests.put("all", digest("auto", String.join("", letters.values())));
    return digests;
  }

  private static int digest(String lang, CharSequence text) throws IOException {
    // In capitals, whose I a Turkish locale would lower-case to another letter.
    Map<String, String> settings = Map.of("lang", lang.toUpperCase(Locale.ROOT));
    return Analyzers.read(
            new TranslitCharFilter(
                new StringReader(text.toString()), TranslitSettings.of(settings)))
        .hashCode();
  }
}
