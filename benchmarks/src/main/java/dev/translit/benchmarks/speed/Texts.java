package dev.translit.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The input of the speed benchmarks. */
final class Texts {
  private Texts() {}

  /** Returns the paragraphs of a text, or the distinct native names of a {@code .tsv} pair file. */
  static List<String> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return file.toString().endsWith(".tsv")
        ? lines.stream().map(line -> line.split("\t", 2)[0]).distinct().toList()
        : lines;
  }

  static long length(List<String> lines) {
    return lines.stream().mapToLong(String::length).sum();
  }
}
