/** The OpenSearch plugin. */
@NullMarked
package dev.translit.opensearch;

import org.jspecify.annotations.NullMarked;
