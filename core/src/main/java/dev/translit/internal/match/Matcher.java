package dev.translit.internal.match;

import dev.translit.internal.engine.Engine;
import dev.translit.internal.engine.Options;
import dev.translit.internal.engine.Profile;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;

/**
 * Turns tokens into terms, for documents or for queries. What the two sides must agree on is here:
 * what a word is, and its original and plain forms. Not thread-safe.
 */
public abstract sealed class Matcher permits IndexSide, SearchSide {
  final Options options;
  final Tokens tokens;
  final Terms terms;
  final Keys keys = new Keys();
  final Chars term = new Chars();

  private final Originals originals = new Originals();

  /** The current run in its own script, and where each of its tokens begins there. */
  private final Chars run = new Chars();

  private final int[] originalStarts = new int[Tokens.CAPACITY + 1];
  private final Engine engine;
  private final WordSpans wordSpans;
  private final RunSpans runSpans;
  private final LatinForms latinForms;

  Matcher(Options options, Tokens tokens, Terms terms) {
    this.tokens = tokens;
    this.terms = terms;
    this.options = options;
    engine = new Engine(joined(options, options.lang()), false);
    wordSpans = new WordSpans(engine, tokens, this::addSpan);
    runSpans = new RunSpans(options, tokens, this::addSpan);
    latinForms = new LatinForms(joined(options, options.lang()));
  }

  /** Returns the side for documents, which reads {@code tokens} and writes {@code terms}. */
  public static Matcher forIndex(Options options, Tokens tokens, Terms terms) {
    return new IndexSide(options, tokens, terms);
  }

  /** Returns the side for queries. */
  public static Matcher forSearch(
      Options options, Looseness looseness, Tokens tokens, Terms terms) {
    return new SearchSide(options, looseness, tokens, terms);
  }

  /** Returns the options for {@code lang} under which a word romanizes to one term. */
  static Options joined(Options options, String lang) {
    return new Options(lang, true, "", false, false, options.scripts(), options.rules());
  }

  /** Finds the terms of the tokens {@code [from, to)}. A token that would vanish gets none. */
  public void analyze(int from, int to) {
    terms.reset(tokens.size());
    for (int first = 0, end; first < to; first = end) {
      end = tokens.runEnd(first);
      if (end >= from) {
        analyzeRun(first, end);
      }
    }
  }

  private void analyzeRun(int first, int end) {
    run.clear();
    for (int token = first; token < end; token++) {
      originalStarts[token] = run.length;
      originals.append(tokens.text.array, tokens.start(token), tokens.end(token), run);
    }
    originalStarts[end] = run.length;
    addOriginals(first, end);
    Script script = tokens.script(first);
    if (!options.scripts().contains(script)) {
      return;
    }
    if (Clusters.isUnspaced(script)) {
      runSpans.find(first, end);
    } else if (script.hasLetters() && script != Script.LATIN) {
      wordSpans.find(first);
    } else {
      addForms(first, script == Script.LATIN);
    }
  }

  private void addForms(int token, boolean isLatin) {
    char[] text = tokens.text.array;
    int start = tokens.start(token);
    int end = tokens.end(token);
    if (Unicode.isAscii(text, start, end) && options.rules().isEmpty()) {
      if (Plain.append(text, start, end, term.clear()).length != run.length) {
        addExact(token, term);
      }
    } else {
      addExact(token, Plain.append(engine.romanize(text, start, end), term.clear()));
      boolean expands = isLatin && latinForms.expand(run, term);
      if (expands) {
        addExact(token, term);
      }
      if (expands || (isLatin && !options.lang().equals(Profile.AUTO))) {
        addExact(token, latinForms.fold(text, start, end, term));
      }
    }
    if (isLatin) {
      addLatin(token, term);
    }
  }

  /** Appends the tokens {@code [first, end)} of the current run in their own script. */
  final Chars appendOriginal(int first, int end, Chars out) {
    return out.append(run.array, originalStarts[first], originalStarts[end]);
  }

  /** Adds the terms of the run {@code [first, end)} in its own script. */
  abstract void addOriginals(int first, int end);

  /** Adds one of a token's exact forms. */
  abstract void addExact(int token, Chars form);

  /** Adds the keys of a Latin word, which is given without its accents. */
  abstract void addLatin(int token, Chars word);

  /** Adds the terms of a span of another script. */
  abstract void addSpan(Span span);
}
