/** Learns the search side's spelling models from pairs of native and Latin spellings. */
@NullMarked
package dev.translit.datagen.train;

import org.jspecify.annotations.NullMarked;
