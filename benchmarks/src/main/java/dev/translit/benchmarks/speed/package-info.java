/** Measures speed, allocation and index size beside the peers. */
@NullMarked
package dev.translit.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
