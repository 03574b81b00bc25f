/** Internal: the reading of settings and rule files, which the server plugins share. */
@NullMarked
package dev.translit.lucene.internal;

import org.jspecify.annotations.NullMarked;
