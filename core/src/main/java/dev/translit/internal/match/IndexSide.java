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
  IndexSide(Options options, Tokens tokens, Terms terms) {
    super(options, tokens, terms);
  }

  @Override
  void addOriginals(int first, int end) {
    for (int token = first; token < end; token++) {
      appendOriginal(token, token + 1, terms.draft());
      terms.add(token, token + 1, 1);
    }
    for (int token = first; token + 1 < end; token++) {
      appendOriginal(token, token + 2, terms.draft());
      terms.add(token, token + 2, 1);
    }
  }

  @Override
  void addExact(int token, Chars form) {
    terms.draft().append(form);
    terms.add(token, token + 1, 1);
  }

  @Override
  void addLatin(int token, Chars word) {
    addKeys(token, token + 1, Target.LATIN, true, word.array, 0, word.length);
  }

  @Override
  void addSpan(Span span) {
    if (span.kind != Span.Kind.VARIANT) {
      // Keys serve the search side. This serves prefixes and other analyzers, so once is enough.
      span.appendPlain(terms.draft());
      terms.add(span.firstToken, span.firstToken + 1, 1);
    }
    if (span.isKeyed) {
      boolean loosely = span.kind != Span.Kind.PIECE && span.target != Target.KANJI;
      Reading reading = span.reading;
      addKeys(span.firstToken, span.endToken, span.target, loosely, reading.close(), reading.closeStart(span.firstSyllable), reading.closeStart(span.endSyllable));
    }
  }

  private void addKeys(int firstToken, int endToken, Target target, boolean loosely, char[] key, int start, int end) {
    keys.appendClose(target, key, start, end, terms.draft());
    terms.add(firstToken, endToken, 1);
    if (loosely) {
      keys.appendLoose(target.family(), key, start, end, terms.draft());
      terms.add(firstToken, endToken, 1);
    }
  }
}
