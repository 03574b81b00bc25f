/** Generates the tables of core from Unicode data and dictionaries. */
@NullMarked
package dev.translit.datagen;

import org.jspecify.annotations.NullMarked;
