/** Internal: the terms by which a word in one script finds the same word in another. */
@NullMarked
package dev.translit.internal.match;

import org.jspecify.annotations.NullMarked;
