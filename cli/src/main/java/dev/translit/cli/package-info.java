/** The {@code translit} command. Not an API. */
@NullMarked
package dev.translit.cli;

import org.jspecify.annotations.NullMarked;
