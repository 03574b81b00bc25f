package dev.translit.lucene.internal.field;

import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;

/** A segment that has a field, as one search sees it, and the number of its terms. */
record Segment(LeafReaderContext leaf, Terms terms, long size) {}
