package dev.translit.internal.model;

/** A possible spelling, and how likely it is. */
public record Guess(String text, double probability) {}
