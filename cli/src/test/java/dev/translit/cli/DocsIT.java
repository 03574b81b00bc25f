package dev.translit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.translit.Translit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the fenced examples of README.md and of each page in docs.
 *
 * <ul>
 *   <li>A {@code java} block is the body of a method, with {@link #PACKAGES} imported. A line
 *       {@code expression; // "text"} checks the expression's string form.
 *   <li>In a {@code console} block, each {@code $ command} that calls {@code ./translit} must print
 *       the lines after it. A line {@code ...} stands for any lines, and spacing does not count.
 *   <li>In a {@code sh} block, each line that calls {@code ./translit} must succeed.
 * </ul>
 *
 * A block right after {@code <!-- not run -->} is left out.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(<!-- not run -->\\s*)?^```(\\w*)\n(.*?)^```$");
  private static final Pattern CHECK = Pattern.compile("(?m)^(.+); +// (\".*\")$");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern CALL = Pattern.compile("(^|\\s)\\./translit\\s");
  private static final List<String> PACKAGES =
      List.of(
          "dev.translit",
          "dev.translit.lucene",
          "java.util",
          "org.apache.lucene.analysis",
          "org.apache.lucene.analysis.custom",
          "org.apache.lucene.analysis.standard",
          "org.apache.lucene.document",
          "org.apache.lucene.index",
          "org.apache.lucene.search",
          "org.apache.lucene.store",
          "org.apache.lucene.util");

  @TempDir private Path scratch;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> top = Files.list(Run.PROJECT);
        Stream<Path> docs = Files.list(Run.PROJECT.resolve("docs"))) {
      for (Path page : Stream.concat(top.filter(p -> p.endsWith("README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          collect(page, tests);
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private void collect(Path page, List<DynamicTest> tests) throws IOException {
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      long line = text.substring(0, block.start(3)).lines().count();
      String place = page.getFileName() + ":" + line;
      String code = block.group(3);
      String kind = block.group(1) == null ? block.group(2) : "";
      if (kind.equals("java")) {
        tests.add(dynamicTest(place, () -> runJava(code, place)));
      } else if (kind.equals("console")) {
        Pattern.compile("(?m)^\\$ ")
            .splitAsStream(code)
            .map(step -> step.lines().toList())
            .filter(step -> !step.isEmpty() && CALL.matcher(step.get(0)).find())
            .forEach(step -> tests.add(dynamicTest(place, () -> runStep(step, place))));
      } else if (kind.equals("sh")) {
        code.lines()
            .filter(CALL.asPredicate())
            .forEach(command -> tests.add(dynamicTest(place, () -> runCommand(command, place))));
      }
    }
  }

  private void runCommand(String command, String place) throws Exception {
    Run run = Run.shell(command, scratch);
    assertEquals(0, run.status(), place + ": " + command + "\n" + run.err());
  }

  private void runStep(List<String> step, String place) throws Exception {
    Run run = Run.shell(step.get(0), scratch);
    assertLinesMatch(
        spaced(step.stream().skip(1)).map(s -> s.equals("...") ? ">> any >>" : Pattern.quote(s)),
        spaced((run.out() + run.err()).lines()),
        place + ": " + step.get(0) + "\n" + run.out() + run.err());
  }

  private static Stream<String> spaced(Stream<String> lines) {
    return lines.map(line -> line.strip().replaceAll("\\s+", " ")).filter(line -> !line.isEmpty());
  }

  private void runJava(String code, String place) throws Throwable {
    String imports =
        Stream.concat(
                PACKAGES.stream().map(name -> "import " + name + ".*;"),
                IMPORT.matcher(code).results().map(found -> found.group()))
            .collect(Collectors.joining());
    String body =
        CHECK
            .matcher(IMPORT.matcher(code).replaceAll(""))
            .replaceAll("assertEquals($2, \"\" + ($1), \"" + place + "\");");
    String source =
        imports
            + "import static org.junit.jupiter.api.Assertions.assertEquals;"
            + "public class Example implements org.junit.jupiter.api.function.Executable {"
            + "public void execute() throws Exception {\n"
            + body
            + "}}";
    Path folder = Files.createTempDirectory(scratch, "example");
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", file.toString()};
    boolean compiled = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments) == 0;
    assertTrue(compiled, place + "\n" + log.toString(StandardCharsets.UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Example")
          .asSubclass(Executable.class)
          .getConstructor()
          .newInstance()
          .execute();
    } finally {
      Translit.clearRegistrations();
    }
  }
}
