package dev.translit.lucene.internal.field;

import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.QueryText.Synonym;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.lookup.Expansions;
import dev.translit.internal.search.lookup.Guides;
import dev.translit.internal.search.lookup.Lookup;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * All that the field's queries keep from one search to the next, within a limit in bytes: the
 * merged dictionaries, and the latest lookups. No result depends on what it holds. Thread-safe; its
 * locks guard only its maps, and no search waits for another's work.
 */
public final class LookupCache implements Accountable {
  /** That of Lucene's users, who share it as they do {@code IndexSearcher}'s query cache. */
  public static final LookupCache DEFAULT = new LookupCache(Runtime.getRuntime().maxMemory() / 8);

  private static final long MAX_RECENT_BYTES = 16 << 20;
  private static final int BYTES_PER_WORD = 96;
  private static final int BYTES_PER_ENTRY = 256;

  /** A lookup in a reader; with no reader and no field, the models' work on a text. */
  private record Key(@Nullable Object reader, String field, QueryText text, SearchOptions options) {
    long bytes() {
      long bytes =
          BYTES_PER_ENTRY + (long) BYTES_PER_WORD * text.size() + 4L * text.text().length();
      for (Synonym synonym : text.synonyms()) {
        bytes += BYTES_PER_WORD + 2L * synonym.replacement().length();
      }
      return bytes;
    }
  }

  private final MergedDictionaries dictionaries;
  private final BoundedMap<Key, Expansions> expansions;
  private final BoundedMap<Key, Guides> guides;
  private final IndexReader.ClosedListener onClose = this::forget;

  /** Creates a cache of at most so many bytes. */
  public LookupCache(long maxBytes) {
    long recent = Math.min(MAX_RECENT_BYTES, maxBytes / 4);
    dictionaries = new MergedDictionaries(maxBytes - recent);
    expansions = new BoundedMap<>(recent / 2);
    guides = new BoundedMap<>(recent / 2);
  }

  /** Returns the segments of a reader that have a field, in groups that share a dictionary. */
  List<SegmentGroup> groups(IndexReader reader, String field) throws IOException {
    return SegmentGroup.of(reader, field, dictionaries);
  }

  /** Looks a text up. Each of its clauses asks, and the first does the work. */
  Expansions expand(IndexReader reader, String field, QueryText text, SearchOptions options)
      throws IOException {
    IndexReader.CacheHelper helper = reader.getReaderCacheHelper();
    Key key =
        new Key(helper == null ? reader.getContext().id() : helper.getKey(), field, text, options);
    Expansions found = expansions.get(key);
    if (found != null) {
      return found;
    }
    // The guides are taken out while they are in use, and a search that finds none makes its own.
    Key work = new Key(null, "", text, options);
    Guides taken = Objects.requireNonNullElseGet(guides.remove(work), () -> new Guides(options));
    List<SegmentGroup> groups = groups(reader, field);
    for (SegmentGroup group : groups) {
      group.buildDictionary();
    }
    found = Lookup.expand(text, options, taken, groups);
    guides.put(work, taken, work.bytes() + taken.bytes());
    expansions.put(key, found, key.bytes() + found.bytes());
    if (helper != null) {
      helper.addClosedListener(onClose);
    }
    return found;
  }

  private void forget(IndexReader.CacheKey reader) {
    expansions.removeIf(key -> reader.equals(key.reader));
  }

  @Override
  public long ramBytesUsed() {
    return dictionaries.bytes() + expansions.bytes() + guides.bytes();
  }
}
