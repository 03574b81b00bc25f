package dev.translit.cli;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that end in LF, CRLF or CR, and refuses bytes that are not valid in their encoding. A
 * {@link java.io.Reader} decodes ahead of the line that it returns, so it could not say where.
 */
final class LineReader {
  private static final char BOM = '\uFEFF';
  private static final int BUFFER_SIZE = 1 << 16;

  /** UTF-32LE comes first, since its mark starts with that of UTF-16LE. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /** Where a very long line may be cut with no effect on its words. */
  private static final String BREAKS = " \t。";

  private final InputStream in;
  private final String name;
  private final Flushable beforeWaiting;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private final CharsetDecoder decoder;

  /** Whether the encoding is only the default, so that a NUL more likely means another one. */
  private final boolean assumed;

  private boolean ended;
  private boolean afterReturn;
  private boolean midLine;
  private long line = 1;

  /**
   * Reads {@code in} by its byte-order mark, or else in {@code encoding}, or else in UTF-8.
   *
   * @param name what messages call the input
   * @param beforeWaiting flushed before each read, so that someone typing sees each line's result
   */
  LineReader(InputStream in, String name, @Nullable Charset encoding, Flushable beforeWaiting)
      throws IOException {
    this.in = in;
    this.name = name;
    this.beforeWaiting = beforeWaiting;
    do {
      fill();
    } while (!ended && bytes.limit() < Integer.BYTES && bytes.get(bytes.limit() - 1) != '\n');
    Charset marked = marked();
    // In a code page the mark of UTF-16 can be two letters, such as яю in windows-1251.
    boolean codePage = encoding != null && !encoding.name().startsWith("UTF");
    boolean obeyed = marked != null && (!codePage || marked.equals(StandardCharsets.UTF_8));
    Charset chosen = obeyed ? marked : encoding;
    assumed = chosen == null;
    decoder = (chosen == null ? StandardCharsets.UTF_8 : chosen).newDecoder();
    // UTF-16LE may show its first NUL only after the first line, which would be printed garbled.
    String start = new String(bytes.array(), 0, bytes.limit(), StandardCharsets.ISO_8859_1);
    if (assumed && start.startsWith("\n\0", start.indexOf('\n'))) {
      throw nul();
    }
  }

  /** Returns the next line without its end, or null after the last. */
  @Nullable String readLine() throws IOException {
    return read(Integer.MAX_VALUE);
  }

  /** Like {@link #readLine}, but returns a very long line in pieces; see {@link #isMidLine}. */
  @Nullable String readPiece() throws IOException {
    return read(BUFFER_SIZE);
  }

  /** Returns whether the line goes on after the last piece. */
  boolean isMidLine() {
    return midLine;
  }

  private @Nullable String read(int enough) throws IOException {
    StringBuilder text = new StringBuilder();
    boolean continued = midLine;
    midLine = false;
    while (chars.hasRemaining() || decode()) {
      char c = chars.get();
      boolean endsCrLf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      // Files that were joined have a mark at the start of each.
      if (endsCrLf || (c == BOM && text.isEmpty())) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        line++;
        return text.toString();
      }
      if (c == 0 && assumed) {
        throw nul();
      }
      text.append(c);
      if (text.length() >= enough && BREAKS.indexOf(c) >= 0) {
        midLine = true;
        return text.toString();
      }
    }
    return text.isEmpty() && !continued ? null : text.toString();
  }

  /** Refills {@link #chars}. Bad bytes are reported only once the text before them is used up. */
  private boolean decode() throws IOException {
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (result.isError()) {
        throw error(
            "not valid "
                + decoder.charset()
                + "; name the encoding with --encoding, such as --encoding windows-1251");
      }
      if (ended) {
        return false;
      }
      fill();
    }
  }

  private void fill() throws IOException {
    beforeWaiting.flush();
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private @Nullable Charset marked() {
    for (String candidate : MARKED) {
      Charset charset = Charset.forName(candidate);
      ByteBuffer mark = charset.encode(String.valueOf(BOM));
      if (bytes.limit() >= mark.limit() && bytes.slice(0, mark.limit()).equals(mark)) {
        return charset;
      }
    }
    return null;
  }

  private IOException nul() {
    return error(
        "a NUL byte, as in a binary file or in UTF-16 with no byte-order mark;"
            + " name the encoding with --encoding, such as --encoding UTF-16LE");
  }

  private IOException error(String problem) {
    return new IOException(name + ", line " + line + ": " + problem);
  }
}
