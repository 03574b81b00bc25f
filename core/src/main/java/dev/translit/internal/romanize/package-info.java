/** Internal: one romanizer for each kind of writing system. */
@NullMarked
package dev.translit.internal.romanize;

import org.jspecify.annotations.NullMarked;
