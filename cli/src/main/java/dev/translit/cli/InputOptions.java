package dev.translit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reads its input. */
final class InputOptions {
  static final String STANDARD_INPUT = "standard input";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The input's encoding, such as windows-1251 or Shift_JIS. Default: UTF-8, or what a"
              + " byte-order mark says.")
  private @Nullable String encoding;

  LineReader open(InputStream in, String name, Streams streams) throws IOException {
    return new LineReader(in, name, charset(), streams.out());
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown --encoding ["
              + encoding
              + "]; use a name such as UTF-16LE, windows-1251, ISO-8859-1, Shift_JIS or GB18030",
          e);
    }
  }
}
