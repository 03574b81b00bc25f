package dev.translit.lucene.server.field;

import dev.translit.internal.search.QueryText;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A query's text on its way through a server's query parser. The parser hands a field type one
 * token at a time, but a word needs its neighbours: {@code abdul} is half of عبدالرحمن only before
 * {@code rahman}. So a token is a reference to a word of the whole text. It holds for as long as
 * anything holds this object, as the token stream does.
 */
final class AnalyzedText {
  /** One word of a text. */
  record Word(AnalyzedText text, int index) {}

  /** Starts a token. No word holds it. */
  private static final char MARK = '\0';

  private static final char SEPARATOR = ':';

  /** Each key is the very string that its value holds, so both go at once. */
  private static final Map<String, WeakReference<AnalyzedText>> BY_ID =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Random, so that no request can name the text of another. */
  private final String id = MARK + Long.toHexString(ThreadLocalRandom.current().nextLong());

  private final QueryText words;
  private volatile boolean endsInPrefix;

  private AnalyzedText(QueryText words) {
    this.words = words;
  }

  static AnalyzedText of(QueryText words) {
    AnalyzedText text = new AnalyzedText(words);
    BY_ID.put(text.id, new WeakReference<>(text));
    return text;
  }

  /** Returns the word that a token refers to, or null if it is ordinary text. */
  static @Nullable Word resolve(String token) {
    int separator = token.indexOf(SEPARATOR);
    if (separator < 0 || token.charAt(0) != MARK) {
      return null;
    }
    WeakReference<AnalyzedText> reference = BY_ID.get(token.substring(0, separator));
    AnalyzedText text = reference == null ? null : reference.get();
    return text == null ? null : new Word(text, Integer.parseInt(token.substring(separator + 1)));
  }

  String token(int index) {
    return id + SEPARATOR + index;
  }

  QueryText words() {
    return words;
  }

  /** Records what the parser tells only with the last token, though it bears on the others. */
  void markLastWordAsPrefix() {
    endsInPrefix = true;
  }

  boolean endsInPrefix() {
    return endsInPrefix;
  }
}
