package dev.translit.testing;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds the JDK 21 or later that Lucene 10, Elasticsearch 9 and OpenSearch 3 need.
 *
 * <p>It takes the one that {@code -Dtranslit.jdk21=DIR} names. Without that it tries variables such
 * as {@code JAVA21_HOME} and {@code JAVA_HOME_21_X64}, the running JDK and the usual install
 * folders. {@code -Dtranslit.jdk21=none} finds none.
 */
public final class NewerJdk {
  private static final int MIN_VERSION = 21;
  private static final Pattern VARIABLE = Pattern.compile("(JAVA|JDK)_?\\d*_HOME(_\\w+)?");
  private static final Pattern VERSION = Pattern.compile("\\d{1,4}");

  /** Absolute, or below the user's home. */
  private static final List<String> INSTALL_FOLDERS =
      List.of(
          "/usr/lib/jvm",
          "/usr/java",
          "/opt/java",
          "/opt",
          "/Library/Java/JavaVirtualMachines",
          "Library/Java/JavaVirtualMachines",
          "C:/Program Files/Java",
          "C:/Program Files/Eclipse Adoptium",
          ".sdkman/candidates/java",
          ".asdf/installs/java",
          ".jdks");

  private NewerJdk() {}

  /**
   * Returns the JDK's home. With none it says that {@code what} is skipped and aborts the test, or
   * fails it under {@code -Dtranslit.requireAll=true}.
   */
  public static Path homeFor(String what) {
    Optional<Path> home = find();
    if (home.isPresent()) {
      return home.get();
    }
    String reason = what + " needs JDK 21 or later, and none was found; set JAVA21_HOME";
    if (Boolean.getBoolean("translit.requireAll")) {
      return Assertions.fail(reason);
    }
    System.err.println("SKIPPED: " + reason);
    return Assumptions.abort(reason);
  }

  /** Returns the JDK's home, if there is one. */
  public static Optional<Path> find() {
    String named = System.getProperty("translit.jdk21", "");
    Stream<Path> homes = named.isEmpty() ? candidates().stream() : Stream.of(Path.of(named));
    return homes.filter(home -> version(home) >= MIN_VERSION).findFirst();
  }

  private static List<Path> candidates() {
    List<Path> homes = new ArrayList<>();
    new TreeMap<>(System.getenv())
        .forEach(
            (name, value) -> {
              if (VARIABLE.matcher(name).matches()) {
                homes.add(Path.of(value));
              }
            });
    homes.add(Path.of(System.getProperty("java.home")));
    for (String name : INSTALL_FOLDERS) {
      Path folder = Path.of(System.getProperty("user.home")).resolve(name);
      if (Files.isDirectory(folder) && Files.isReadable(folder)) {
        try (Stream<Path> children = Files.list(folder)) {
          for (Path child : children.sorted().toList()) {
            homes.add(child);
            homes.add(child.resolve("Contents/Home"));
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return homes;
  }

  /** Returns the feature version of the JDK in a folder, or 0 if there is none. */
  private static int version(Path home) {
    Path release = home.resolve("release");
    if (!Files.isRegularFile(release) || !Files.isDirectory(home.resolve("bin"))) {
      return 0;
    }
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(release, StandardCharsets.ISO_8859_1)) {
      properties.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Matcher version = VERSION.matcher(properties.getProperty("JAVA_VERSION", ""));
    return version.find() ? Integer.parseInt(version.group()) : 0;
  }
}
