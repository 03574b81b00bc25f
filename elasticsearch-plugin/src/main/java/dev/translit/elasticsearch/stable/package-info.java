/** The plugin on Elasticsearch's stable API. Nothing here may use the server's own classes. */
@NullMarked
package dev.translit.elasticsearch.stable;

import org.jspecify.annotations.NullMarked;
