package dev.translit.lucene.server.field;

import dev.translit.lucene.internal.field.LookupCache;
import java.nio.file.Path;

/** What the fields of one node share. The plugin owns it. */
public record NodeServices(Path configDirectory, LookupCache cache) {
  /** The node setting that limits the cache, in bytes or as a share of the heap. */
  public static final String CACHE_SIZE = "translit.cache.size";

  /** Its default. */
  public static final String DEFAULT_CACHE_SIZE = "12.5%";

  /** Creates those of a node with this config directory, and a cache of so many bytes. */
  public NodeServices(Path configDirectory, long cacheBytes) {
    this(configDirectory, new LookupCache(cacheBytes));
  }
}
