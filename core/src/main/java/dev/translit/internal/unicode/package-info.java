/** Internal: character properties and normalization that do not depend on the JDK's Unicode. */
@NullMarked
package dev.translit.internal.unicode;

import org.jspecify.annotations.NullMarked;
