package dev.translit.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Mends the arguments that Java could not decode, as it cannot any non-ASCII under LANG=C. */
final class Arguments {
  private static final char LOST = '\uFFFD';

  private Arguments() {}

  /**
   * Returns the arguments, read again as UTF-8 if any lost a character.
   *
   * @throws IllegalArgumentException if that is not possible
   */
  static String[] recover(String[] args) {
    if (Arrays.stream(args).allMatch(arg -> arg.indexOf(LOST) < 0)) {
      return args;
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of("/proc/self/cmdline")));
      String line = StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
      String[] all = line.split("\0", -1);
      // Each argument ends with a NUL, and the JVM's own come first.
      int end = all.length - 1;
      if (end > args.length) {
        return Arrays.copyOfRange(all, end - args.length, end);
      }
    } catch (CharacterCodingException e) {
      throw unreadable();
    } catch (IOException e) {
      if ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
        return args;
      }
    }
    throw unreadable();
  }

  private static IllegalArgumentException unreadable() {
    return new IllegalArgumentException(
        "an argument is not valid text in this locale; use a UTF-8 locale,"
            + " or pass the text on standard input with --encoding");
  }
}
