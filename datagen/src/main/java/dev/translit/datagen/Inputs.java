package dev.translit.datagen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.translit.internal.data.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The tables that only generators read. */
final class Inputs {
  private Inputs() {}

  static Table table(String file) {
    try (InputStream in = Inputs.class.getResourceAsStream(file)) {
      return Table.parse(file, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }
}
