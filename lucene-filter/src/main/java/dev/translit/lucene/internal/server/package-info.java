/** Internal: what the Elasticsearch and OpenSearch plugins share, so that they are wiring only. */
@NullMarked
package dev.translit.lucene.internal.server;

import org.jspecify.annotations.NullMarked;
