/** The plugin on Elasticsearch's classic API. */
@NullMarked
package dev.translit.elasticsearch;

import org.jspecify.annotations.NullMarked;
