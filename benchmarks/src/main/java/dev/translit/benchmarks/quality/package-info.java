/** Scores how well each analysis chain finds names across scripts. */
@NullMarked
package dev.translit.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
