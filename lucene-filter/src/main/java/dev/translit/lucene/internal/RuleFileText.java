package dev.translit.lucene.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a rule file: UTF-8 or UTF-16, with or without a byte-order mark. */
final class RuleFileText {
  static final int MAX_BYTES = 16 << 20;

  private RuleFileText() {}

  /** Reads a whole file; {@code name} stands for it in messages. */
  static String read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException(
          name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB for a rule file");
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean valid =
        !charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    // UTF-32 decodes as text with NULs in it, and ISO-2022 as text with escapes.
    int control = decoded.indexOf(0) >= 0 ? decoded.indexOf(0) : decoded.indexOf(0x1B);
    if (!valid || control >= 0) {
      String before = control >= 0 ? decoded.substring(0, control) : decoded;
      throw new IllegalArgumentException(
          name
              + ", line "
              + (before + ".").lines().count()
              + ": the file's encoding is not UTF-8 or UTF-16; save it as UTF-8");
    }
    return decoded;
  }

  /** Goes by the byte-order mark, or else by an arrow in UTF-16, whose NULs UTF-8 never has. */
  private static Charset charset(byte[] bytes) {
    ByteBuffer units = ByteBuffer.wrap(bytes);
    if (bytes.length >= 2 && units.getChar(0) == 0xFEFF) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && units.getChar(0) == 0xFFFE) {
      return StandardCharsets.UTF_16LE;
    }
    for (int i = 0; i + Integer.BYTES <= bytes.length; i += 2) {
      if (units.getInt(i) == ('=' << 16 | '>')) {
        return StandardCharsets.UTF_16BE;
      }
      if (units.getInt(i) == ('=' << 24 | '>' << 8)) {
        return StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
