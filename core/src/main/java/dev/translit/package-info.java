/**
 * Transliteration of the world's scripts to ASCII, and slugs and file names built on it.
 *
 * <p>{@link dev.translit.Translit} has the one-liners, and {@link dev.translit.Transliterator}
 * every option. All classes are thread-safe, and no result depends on the locale or on the JDK's
 * version of Unicode.
 */
@NullMarked
package dev.translit;

import org.jspecify.annotations.NullMarked;
