/**
 * Lucene analysis for search across scripts. Start with {@link
 * dev.translit.lucene.TranslitAnalyzer}.
 */
@NullMarked
package dev.translit.lucene;

import org.jspecify.annotations.NullMarked;
