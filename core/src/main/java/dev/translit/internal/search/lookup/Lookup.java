package dev.translit.internal.search.lookup;

import dev.translit.internal.search.Looseness;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.dictionary.TermWalk;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.Plan.Walk;
import dev.translit.internal.search.lookup.QueryTerm.Reach;
import dev.translit.internal.search.words.WordComparer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the {@linkplain Candidate candidates} for each word of a query, in two steps.
 *
 * <ol>
 *   <li>Narrow walks of the whole dictionary find the sure spellings.
 *   <li>Wide walks find the weak ones, among the terms of the documents in which another word
 *       {@linkplain Support supports} them. If those documents are many, or their terms are not in
 *       memory, the wide walks take the whole dictionary and find the same.
 * </ol>
 *
 * <p>Whether a walk proposes a text depends on that text alone. So the lookup may pass candidates
 * that no document has, or has without support, but it misses none that matches.
 */
public final class Lookup {
  /** A walk that takes more steps is done again, for the likelier spellings alone. */
  static final int MAX_STEPS = 200_000;

  /** The least likelihood of a spelling in each attempt. */
  private static final float[] ATTEMPTS = {0, 1e-4f, 1e-2f, 0.3f};

  /** The models' work is let go when it holds more. A name in every script takes a quarter. */
  private static final long MAX_BYTES = 12 << 20;

  private final QueryText query;
  private final SearchOptions options;
  private final Guides guides;
  private final boolean longShots;
  private final List<QueryTerm> terms;
  private final ProposalScorer scorer;
  private final CandidateCollector collector = new CandidateCollector();
  private final BitSet narrowed = new BitSet();

  private Lookup(QueryText query, SearchOptions options, Guides guides) {
    this.query = query;
    this.options = options;
    this.guides = guides;
    longShots = options.looseness() != Looseness.LOW && options.leastLogOdds() <= Route.LONG_SHOT;
    terms = QueryTerms.of(query, longShots, guides.context());
    scorer = new ProposalScorer(query, options, guides);
  }

  /**
   * Looks a query up in the parts of an index, which share no document.
   *
   * @param guides those of the same options, which no other thread is using
   */
  public static Expansions expand(
      QueryText query, SearchOptions options, Guides guides, List<? extends TermIndex> parts)
      throws IOException {
    Lookup lookup = new Lookup(query, options, guides);
    for (TermIndex part : parts) {
      lookup.search(part);
    }
    return lookup.expansions();
  }

  private void search(TermIndex index) throws IOException {
    IndexedScripts scripts = IndexedScripts.of(index.root());
    List<QueryTerm> narrow = new ArrayList<>();
    for (QueryTerm term : terms) {
      // A whole query needs no support where it is a whole field, and that may be anywhere.
      boolean wide = options.minSimilarity().isPresent() || term.to() - term.from() == query.size();
      BeamWidths sure = query.isPrefix(term.to() - 1) ? BeamWidths.SURE_PART : BeamWidths.SURE;
      for (Walk walk : plan(term, scripts)) {
        if (wide || !Support.isNeeded(query, term, walk.route())) {
          run(walk, index, index.root(), wide ? BeamWidths.WEAK : sure, true);
        }
      }
      if (!wide && term.reach() != Reach.OWN_SCRIPT && term.reach() != Reach.LONG_SHOT) {
        narrow.add(term);
      }
    }
    List<Candidate> found = narrow.isEmpty() ? List.of() : collector.best();
    for (QueryTerm term : narrow) {
      searchWithSupport(term, found, index, scripts);
    }
  }

  private void searchWithSupport(
      QueryTerm term, List<Candidate> found, TermIndex index, IndexedScripts scripts)
      throws IOException {
    List<Pattern> support =
        found.stream()
            .filter(candidate -> Support.anchors(candidate, term.from()))
            .map(Candidate::pattern)
            .distinct()
            .toList();
    if (support.isEmpty()) {
      return;
    }
    TrieNode root = index.termsBeside(support);
    for (Walk walk : plan(term, scripts)) {
      if (walk.route().isPruned() || (walk.route().isStandard() && query.isPrefix())) {
        run(walk, index, root, BeamWidths.SUPPORTED, false);
      }
    }
  }

  private List<Walk> plan(QueryTerm term, IndexedScripts scripts) {
    if (guides.bytes() > MAX_BYTES) {
      guides.clear();
    }
    return Plan.of(query, options.field(), longShots, scripts, term);
  }

  private void run(Walk walk, TermIndex index, TrieNode root, BeamWidths widths, boolean everywhere)
      throws IOException {
    QueryTerm term = walk.term();
    WordComparer comparer = guides.comparer(term.text(), query.isPrefix(term.to() - 1));
    JoinedWords word = new JoinedWords(null, comparer, term.from(), term.to(), 0);
    Walker.Sink sink =
        proposal -> {
          Candidate candidate = scorer.judge(proposal, walk, everywhere);
          if (candidate != null) {
            collector.add(candidate);
          }
        };
    for (float minLikelihood : ATTEMPTS) {
      TermWalk steps = new TermWalk(MAX_STEPS, minLikelihood, index::checkTimeout);
      Walker.Task task = new Walker.Task(query, guides, walk.route(), widths, steps, sink);
      WordWalker.search(task, index, root, word, walk.clitics());
      if (walk.bigrams()) {
        BigramWalker.search(task, index, root, word);
      }
      if (!steps.gaveUp()) {
        return;
      }
      narrowed.set(term.from(), term.to());
    }
  }

  private Expansions expansions() {
    List<List<Candidate>> byWord = new ArrayList<>();
    query.words().forEach(word -> byWord.add(new ArrayList<>()));
    for (Candidate candidate : Conflicts.mark(collector.best())) {
      byWord.subList(candidate.from(), candidate.to()).forEach(list -> list.add(candidate));
    }
    List<List<String>> limits = IntStream.range(0, query.size()).mapToObj(this::limits).toList();
    return new Expansions(byWord.stream().map(List::copyOf).toList(), limits);
  }

  private List<String> limits(int word) {
    List<String> limits = new ArrayList<>();
    if (collector.isCapped(word)) {
      limits.add("only the closest " + CandidateCollector.MAX_CANDIDATES + " spellings were kept");
    }
    if (narrowed.get(word)) {
      limits.add("a walk took over " + MAX_STEPS + " steps, and was narrowed");
    }
    return List.copyOf(limits);
  }
}
