/** Internal: reads the bundled data files. */
@NullMarked
package dev.translit.internal.data;

import org.jspecify.annotations.NullMarked;
