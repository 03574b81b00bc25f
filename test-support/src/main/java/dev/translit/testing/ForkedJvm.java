package dev.translit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a JVM of its own, for tests that need another heap, locale or JDK. */
public final class ForkedJvm {
  /** The home of the JDK that runs the tests. */
  public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  /** Only there so that a hang ends the build. */
  private static final int TIMEOUT_MINUTES = 15;

  private ForkedJvm() {}

  /** Runs {@code java} with arguments and returns what it printed. Fails unless it exits with 0. */
  public static String run(Path jdk, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
    command.addAll(arguments);
    Path log = Files.createTempFile("translit-fork", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue(ended, () -> "the JVM hangs:\n" + output);
      assertEquals(0, process.exitValue(), output);
      return output;
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }
}
