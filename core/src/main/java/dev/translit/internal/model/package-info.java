/** Internal: small learned models that rank the ways a word may be spelled in another script. */
@NullMarked
package dev.translit.internal.model;

import org.jspecify.annotations.NullMarked;
