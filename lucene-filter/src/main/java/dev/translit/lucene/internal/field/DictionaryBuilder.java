package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link MergedDictionary} over several searches: first its trie, which can be used at
 * once, and then its documents' terms. One search has it at a time.
 */
final class DictionaryBuilder {
  /** One search's share of the work, which takes a few tenths of a second. */
  private static final int TERMS_PER_SEARCH = 400_000;

  private static final int POSTINGS_PER_SEARCH = 1_500_000;

  private @Nullable TermMerger merger = new TermMerger();
  private @Nullable Uninverter uninverter;
  private @Nullable MergedDictionary dictionary;
  private boolean finished;

  /** Does one search's share. What it holds may pass {@code room} by one share. */
  void advance(List<Segment> segments, long room) throws IOException {
    if (merger != null) {
      PackedTrie trie = merger.advance(segments, TERMS_PER_SEARCH);
      dictionary = trie == null ? null : new MergedDictionary(trie, null);
      merger = trie == null ? merger : null;
    }
    if (dictionary != null) {
      long spare = room - dictionary.bytes();
      if (uninverter == null && Uninverter.leastBytes(segments) < spare / 2) {
        uninverter = new Uninverter(dictionary.trie(), segments, spare / 4);
      }
      DocumentTerms documents =
          uninverter == null ? null : uninverter.advance(segments, POSTINGS_PER_SEARCH);
      dictionary = new MergedDictionary(dictionary.trie(), documents);
      if (uninverter == null || documents != null) {
        finish();
      }
    }
  }

  /** Settles for the trie alone, if that is finished. */
  void dropDocuments() {
    if (dictionary != null) {
      dictionary = new MergedDictionary(dictionary.trie(), null);
      finish();
    }
  }

  private void finish() {
    uninverter = null;
    finished = true;
  }

  boolean isFinished() {
    return finished;
  }

  /** Returns what can be used so far. */
  @Nullable MergedDictionary dictionary() {
    return dictionary;
  }

  long bytes() {
    return (merger == null ? 0 : merger.bytes())
        + (uninverter == null ? 0 : uninverter.bytes())
        + (dictionary == null ? 0 : dictionary.bytes());
  }
}
