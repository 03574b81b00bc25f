package dev.translit.benchmarks.field;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Any number of lines like those of some corpora. Each has as many words as a real line, drawn from
 * that line's corpus. So the dictionary stays as it is, and each word is in more documents.
 */
final class RecombinedLines extends AbstractList<String> {
  private static final Pattern DIVIDERS = Pattern.compile("[ ·・]");

  private record Shape(int words, List<String> corpus) {}

  private final List<Shape> shapes = new ArrayList<>();
  private final int size;

  RecombinedLines(List<List<String>> corpora, int size) {
    this.size = size;
    for (List<String> lines : corpora) {
      List<String> words = new ArrayList<>();
      for (String line : lines) {
        List<String> own = DIVIDERS.splitAsStream(line).toList();
        words.addAll(own);
        shapes.add(new Shape(own.size(), words));
      }
    }
  }

  @Override
  public String get(int index) {
    SplittableRandom random = new SplittableRandom(Objects.checkIndex(index, size));
    Shape shape = shapes.get(random.nextInt(shapes.size()));
    return random
        .ints(shape.words, 0, shape.corpus.size())
        .mapToObj(shape.corpus::get)
        .collect(Collectors.joining(" "));
  }

  @Override
  public int size() {
    return size;
  }
}
