package dev.translit.lucene.server.field;

import dev.translit.lucene.internal.field.LookupCache;
import java.nio.file.Path;

/** What the fields of one node share. The plugin owns it. */
public record NodeServices(Path configDirectory, LookupCache cache) {
  /** Creates those of a node with this config directory. */
  public NodeServices(Path configDirectory) {
    this(configDirectory, new LookupCache(LookupCache.defaultBytes()));
  }
}
