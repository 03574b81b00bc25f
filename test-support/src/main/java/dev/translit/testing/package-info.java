/** What the tests of several modules share. */
@NullMarked
package dev.translit.testing;

import org.jspecify.annotations.NullMarked;
