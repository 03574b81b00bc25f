package dev.translit.datagen;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;

/** Writes the arrays that core's {@code Resources} reads. */
final class BinaryFile {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  BinaryFile ints(Collection<Integer> values) {
    ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * (1 + values.size()));
    data.putInt(values.size());
    values.forEach(data::putInt);
    bytes.writeBytes(data.array());
    return this;
  }

  BinaryFile chars(CharSequence values) {
    ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + Character.BYTES * values.length());
    data.putInt(values.length());
    values.chars().forEach(c -> data.putChar((char) c));
    bytes.writeBytes(data.array());
    return this;
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }
}
