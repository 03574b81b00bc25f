package dev.translit.lucene.internal.field;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/**
 * The dictionaries in memory, one for each group of segments. Like global ordinals they are built
 * on first use, and dropped when one of their segments closes. Thread-safe.
 *
 * <p>A search that finds one unfinished does a share of the work and then seeks in the segments, so
 * none pays for a whole large dictionary, and one that times out loses no progress. A dictionary
 * that does not fit is given up; it does not push out one that is in use, or each would be built
 * again and again.
 */
final class MergedDictionaries {
  /** A dictionary makes room for another once so many searches have not used it. */
  private static final int IDLE_SEARCHES = 10_000;

  /** The segments of a group, in order, by their cores. */
  record Key(String field, List<IndexReader.CacheKey> segments) {}

  private static final class Entry {
    @Nullable MergedDictionary dictionary;

    /** Null once it is finished, and while a search is adding to it. */
    @Nullable DictionaryBuilder builder = new DictionaryBuilder();

    long bytes;
    long lastUse;

    /** If it has been given up, the room that it waits for. */
    long waitsFor;
  }

  private final long maxBytes;
  private final Map<Key, Entry> entries = new HashMap<>();
  private final IndexReader.ClosedListener onClose =
      segment -> removeIf((key, entry) -> key.segments.contains(segment));
  private long bytes;
  private long searches;

  MergedDictionaries(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Returns the dictionary of a group, as far as it can be used. */
  synchronized @Nullable MergedDictionary get(Key key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.dictionary;
  }

  /** Does one search's share of the work on a dictionary, unless another search is at it. */
  void build(Key key, List<Segment> segments, List<IndexReader.CacheHelper> cores)
      throws IOException {
    Entry entry;
    DictionaryBuilder builder;
    long room;
    synchronized (this) {
      Entry known = entries.get(key);
      entry = known == null ? create(key) : known;
      entry.lastUse = ++searches;
      builder = entry.builder;
      if (builder == null || !makeRoom(entry.waitsFor)) {
        return;
      }
      entry.builder = null;
      room = maxBytes - bytes + entry.bytes;
    }
    try {
      cores.forEach(core -> core.addClosedListener(onClose));
      builder.advance(segments, room);
    } finally {
      giveBack(key, entry, builder);
    }
  }

  /** Adds a group, in place of those that a refresh has made it out of. */
  private Entry create(Key created) {
    removeIf(
        (key, entry) ->
            key.field.equals(created.field) && created.segments.containsAll(key.segments));
    Entry entry = new Entry();
    entries.put(created, entry);
    return entry;
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized void giveBack(Key key, Entry entry, DictionaryBuilder builder) {
    if (entries.get(key) != entry) {
      return;
    }
    bytes -= entry.bytes;
    entry.bytes = 0;
    entry.lastUse = searches;
    if (!makeRoom(builder.bytes())) {
      builder.dropDocuments();
    }
    boolean fits = makeRoom(builder.bytes());
    entry.bytes = fits ? builder.bytes() : 0;
    entry.waitsFor = fits ? 0 : 2 * builder.bytes();
    entry.dictionary = fits ? builder.dictionary() : null;
    entry.builder = !fits ? new DictionaryBuilder() : builder.isFinished() ? null : builder;
    bytes += entry.bytes;
  }

  private boolean makeRoom(long wanted) {
    if (bytes + wanted > maxBytes) {
      removeIf((key, entry) -> entry.lastUse < searches - IDLE_SEARCHES);
    }
    return bytes + wanted <= maxBytes;
  }

  private synchronized void removeIf(BiPredicate<Key, Entry> unwanted) {
    entries.entrySet().removeIf(entry -> unwanted.test(entry.getKey(), entry.getValue()));
    bytes = entries.values().stream().mapToLong(entry -> entry.bytes).sum();
  }

  synchronized long bytes() {
    return bytes;
  }
}
