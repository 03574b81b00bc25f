package dev.translit.lucene.internal;

import java.io.IOException;
import java.io.InputStream;

/** Opens the file that {@code mappings_path} names. */
@FunctionalInterface
public interface RuleFiles {
  /**
   * Returns the file's bytes, for the caller to close.
   *
   * @throws IllegalArgumentException if the path is not allowed
   */
  InputStream open(String path) throws IOException;
}
