package dev.translit.internal.search.lookup;

import dev.translit.internal.search.Looseness;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Guide.State;
import dev.translit.internal.search.words.WordComparer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The models' work on one query: its comparers and guides. The next field or shard can use them
 * again, one search at a time.
 */
public final class Guides {
  private record Compared(String word, boolean prefix) {}

  private record Guided(WordComparer word, Route route, BeamWidths widths) {}

  private final WordComparer.Context context;
  private final Map<Compared, WordComparer> comparers = new HashMap<>();
  private final Map<Guided, Optional<Guide>> guides = new HashMap<>();

  /** Creates them for the queries of some options. */
  public Guides(SearchOptions options) {
    boolean soundAlikes = options.looseness() == Looseness.HIGH;
    context = new WordComparer.Context(options.field(), soundAlikes, options.leastLogOdds(), true);
  }

  WordComparer.Context context() {
    return context;
  }

  WordComparer comparer(String word, boolean prefix) {
    return comparers.computeIfAbsent(
        new Compared(word, prefix), key -> new WordComparer(word, prefix, context));
  }

  /** Returns where a route starts for a word, or null if it has nothing for it. */
  @Nullable State start(WordComparer word, Route route, BeamWidths widths) {
    return guides
        .computeIfAbsent(
            new Guided(word, route, route.isPruned() ? widths : BeamWidths.WEAK),
            key -> Optional.ofNullable(route.guide(word, key.widths, context.floor())))
        .map(Guide::start)
        .orElse(null);
  }

  /** Returns about how much memory they hold. */
  public long bytes() {
    long bytes = 0;
    for (WordComparer comparer : comparers.values()) {
      bytes += comparer.bytes();
    }
    return bytes;
  }

  void clear() {
    comparers.clear();
    guides.clear();
  }
}
