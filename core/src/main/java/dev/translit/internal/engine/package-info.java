/** Internal: cuts text into runs of one script and hands each to its profile's romanizer. */
@NullMarked
package dev.translit.internal.engine;

import org.jspecify.annotations.NullMarked;
