/** Measures speed and search quality beside the peers. */
@NullMarked
package dev.translit.benchmarks;

import org.jspecify.annotations.NullMarked;
