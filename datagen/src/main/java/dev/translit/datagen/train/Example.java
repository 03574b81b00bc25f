package dev.translit.datagen.train;

/**
 * One word for a spelling model to learn from.
 *
 * @param lang the language to tell the model, or empty
 */
record Example(String source, String target, String lang) {}
