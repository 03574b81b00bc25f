package dev.translit.internal.match;

import dev.translit.internal.engine.Options;

/**
 * The terms of documents: for each word its original, its plain romanization, a close key and a
 * loose key. They are fixed by the rules version.
 *
 * <p>A term that spans several tokens stands at each of them. So the stream is never a graph, a
 * match on the term highlights them all, and a phrase can enter or leave it at either end.
 */
final class IndexSide extends Matcher {
  private final Chars key = new Chars();

  IndexSide(Options options, Tokens tokens, Terms terms) {
    super(options, tokens, terms);
  }

  @Override
  void addOriginal(int token, int first, int end) {
    if (token == first) {
      addExact(token, original(token, token + 1));
    }
    if (token + 1 < end) {
      addExact(token + 1, original(token + 1, token + 2));
      terms.add(token, token + 2, original(token, token + 2), 1);
    }
  }

  @Override
  void addExact(int token, Chars form) {
    terms.add(token, token + 1, form, 1);
  }

  @Override
  void addLatin(int token, Chars word) {
    terms.add(token, token + 1, keys.close(Target.LATIN, word), 1);
    terms.add(token, token + 1, keys.loose(Target.LATIN.family(), word), 1);
  }

  @Override
  void addSpan(Span span) {
    if (span.kind != Span.Kind.VARIANT) {
      // Keys serve the search side. This serves prefixes and other analyzers, so once is enough.
      terms.add(span.firstToken, span.firstToken + 1, span.appendPlain(term.clear()), 1);
    }
    if (span.isKeyed) {
      span.appendClose(key.clear());
      terms.add(span.firstToken, span.endToken, keys.close(span.target, key), 1);
      if (span.kind != Span.Kind.PIECE && span.target != Target.KANJI) {
        terms.add(span.firstToken, span.endToken, keys.loose(span.target.family(), key), 1);
      }
    }
  }
}
