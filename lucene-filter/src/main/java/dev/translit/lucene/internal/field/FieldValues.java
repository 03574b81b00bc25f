package dev.translit.lucene.internal.field;

import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.util.BytesRef;

/** The field's doc values: each value as it was given, if it is short enough to be a name. */
public final class FieldValues {
  /** The most chars in a value that is kept. */
  public static final int MAX_LENGTH = 256;

  private FieldValues() {}

  /** Returns the doc value of a text. */
  public static Field docValue(String name, String value) {
    // Lucene wants doc values in every document that has the field, so a long text gets a blank.
    return new SortedSetDocValuesField(
        name, new BytesRef(value.length() <= MAX_LENGTH ? value : ""));
  }
}
