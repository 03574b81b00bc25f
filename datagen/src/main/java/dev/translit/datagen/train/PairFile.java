package dev.translit.datagen.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file of {@code native<TAB>latin} lines, named {@code <lang>-<anything>.tsv}.
 *
 * @param name the file's name without its extension
 */
public record PairFile(String name, List<Pair> pairs) {
  private static final String EXTENSION = ".tsv";

  /** A word or name in its own script, and one way that people spell it in Latin letters. */
  public record Pair(String original, String latin) {
    /** Returns whether this is among the fifth of all native strings that training never sees. */
    public boolean isHeldOut() {
      return Math.floorMod((original.hashCode() * 0x9E3779B9) >>> 8, 5) == 0;
    }
  }

  /** Reads all files of a folder, sorted by name. */
  public static List<PairFile> readAll(Path folder) throws IOException {
    List<PairFile> files = new ArrayList<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.filter(p -> p.toString().endsWith(EXTENSION)).sorted().toList()) {
        files.add(read(path));
      }
    }
    if (files.isEmpty()) {
      throw new IOException(folder + " has no " + EXTENSION + " file");
    }
    return files;
  }

  private static PairFile read(Path path) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    List<String> lines = Files.readAllLines(path);
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).replace("\uFEFF", "").strip().split("\t", -1);
      if (cells.length == 2) {
        pairs.add(new Pair(cells[0].strip(), cells[1].strip()));
      } else if (!lines.get(i).isBlank()) {
        throw new IOException(path + ", line " + (i + 1) + ": expected native<TAB>latin");
      }
    }
    String name = path.getFileName().toString();
    return new PairFile(name.substring(0, name.length() - EXTENSION.length()), pairs);
  }

  /** Returns the language that the name starts with. */
  public String lang() {
    return name.split("-", 2)[0];
  }
}
