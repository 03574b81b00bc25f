package dev.translit.lucene;

import dev.translit.lucene.internal.field.FieldValues;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;

/**
 * Makes the fields of a document as the servers do.
 *
 * <pre>{@code
 * for (Field field : TranslitField.createIndexableFields("name", "Пётр Чайковский")) {
 *   document.add(field);
 * }
 * }</pre>
 */
public final class TranslitField {
  private TranslitField() {}

  /**
   * Returns the fields that index one value: its text, with positions and not stored, and a doc
   * value. The writer's analyzer for the name must be {@link TranslitAnalyzer#forField}.
   *
   * <p>A plain {@link TextField} finds the same documents. The doc value keeps the name whole, for
   * the comparison of names. Lucene wants one kind of field under a name throughout an index, so
   * use this from the first document on.
   */
  public static Field[] createIndexableFields(String name, String value) {
    return new Field[] {
      new TextField(name, value, Field.Store.NO), FieldValues.docValue(name, value)
    };
  }
}
