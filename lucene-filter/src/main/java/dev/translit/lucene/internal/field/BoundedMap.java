package dev.translit.lucene.internal.field;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map with a limit in bytes, which drops what was used longest ago. Thread-safe. */
final class BoundedMap<K, V> {
  private record Sized<V>(V value, long bytes) {}

  private final Map<K, Sized<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long maxBytes;
  private long bytes;

  BoundedMap(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  synchronized @Nullable V get(K key) {
    Sized<V> entry = entries.get(key);
    return entry == null ? null : entry.value;
  }

  synchronized @Nullable V remove(K key) {
    Sized<V> entry = entries.remove(key);
    if (entry == null) {
      return null;
    }
    bytes -= entry.bytes;
    return entry.value;
  }

  /** Adds a value, unless it alone is over the limit. */
  synchronized void put(K key, V value, long size) {
    remove(key);
    if (size <= maxBytes) {
      entries.put(key, new Sized<>(value, size));
      bytes += size;
      while (bytes > maxBytes) {
        remove(entries.keySet().iterator().next());
      }
    }
  }

  synchronized void removeIf(Predicate<K> unwanted) {
    entries.keySet().stream().filter(unwanted).toList().forEach(this::remove);
  }

  synchronized long bytes() {
    return bytes;
  }
}
