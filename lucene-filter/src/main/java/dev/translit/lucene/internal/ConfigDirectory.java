package dev.translit.lucene.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The rule files of a server. Whoever may create an index picks the path, and a bad rule is quoted
 * in the reply, so no path may lead out of the directory, by {@code ..} or by a link.
 *
 * @param root the server's config directory
 */
public record ConfigDirectory(Path root) implements RuleFiles {
  @Override
  public InputStream open(String path) throws IOException {
    Path directory = root.toAbsolutePath().normalize();
    Path file;
    try {
      file = directory.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException("not a valid path: " + e.getReason(), e);
    }
    // Checked first by name alone, so that the reply does not tell which files exist outside.
    requireInside(directory, file);
    Path existing = file;
    while (!Files.exists(existing) && !existing.equals(directory)) {
      existing = existing.resolve("..").normalize();
    }
    Path real = existing.toRealPath();
    requireInside(directory.toRealPath(), real);
    if (!existing.equals(file) || !Files.isRegularFile(real)) {
      throw new NoSuchFileException(path, null, "no such file in the config directory");
    }
    return Files.newInputStream(real);
  }

  private static void requireInside(Path directory, Path file) {
    if (!file.startsWith(directory)) {
      throw new IllegalArgumentException(
          "the path leads out of the config directory; put the file inside it, and give a path"
              + " such as analysis/rules.txt");
    }
  }
}
