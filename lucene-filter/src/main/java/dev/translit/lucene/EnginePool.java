package dev.translit.lucene;

import dev.translit.internal.engine.Engine;
import dev.translit.internal.engine.Options;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Spare engines for char filters. Lucene reuses a token filter, but makes a char filter for each
 * value of a field, and for a short value a new engine's buffers cost more than the work itself.
 *
 * <p>Threads share a few slots and never wait: one that finds its slot empty makes an engine.
 */
final class EnginePool {
  private static final int SLOTS = 16;

  /** Keeps slots on different cache lines. */
  private static final int STRIDE = 16;

  private final Options options;
  private final AtomicReferenceArray<@Nullable Engine> spares =
      new AtomicReferenceArray<>(SLOTS * STRIDE);

  EnginePool(Options options) {
    this.options = options;
  }

  Options options() {
    return options;
  }

  /** Returns an engine with a map to the source, which is the caller's alone. */
  Engine take() {
    Engine spare = spares.getAndSet(slot(), null);
    return spare != null ? spare : new Engine(options, true);
  }

  /** Offers an engine that the caller no longer uses, nor its output. */
  void give(Engine engine) {
    spares.setRelease(slot(), engine);
  }

  private static int slot() {
    return (int) (Thread.currentThread().getId() % SLOTS) * STRIDE;
  }
}
