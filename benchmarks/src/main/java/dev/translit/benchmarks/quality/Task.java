package dev.translit.benchmarks.quality;

import dev.translit.datagen.train.PairFile;
import java.util.Locale;

/** What is indexed, and what is asked for. */
enum Task {
  /** Latin queries for native documents, with the file's {@code lang}. */
  LATIN,
  /** The same with {@code lang=auto}. */
  AUTO,
  /** Native queries for Latin documents, with the file's {@code lang}. */
  NATIVE,
  /** Latin queries for the native documents of all files in one {@code auto} index. */
  MIXED,
  /** Each native document as its own query. */
  SELF;

  String document(PairFile.Pair pair) {
    return this == NATIVE ? latin(pair) : pair.original();
  }

  String query(PairFile.Pair pair) {
    return this == NATIVE || this == SELF ? pair.original() : latin(pair);
  }

  String lang(PairFile file) {
    return this == AUTO || this == MIXED ? "auto" : file.lang();
  }

  private static String latin(PairFile.Pair pair) {
    return pair.latin().toLowerCase(Locale.ROOT);
  }
}
