package dev.translit.datagen.model;

import dev.translit.datagen.Vocabulary;
import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.PairModel;
import dev.translit.internal.search.model.Symbols;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Trains every model. The same data gives the same bytes, on any JDK. */
public final class Training {
  /** A row of the section [sizes] in training.txt. */
  record Size(int first, int second, int steps, float dropout, int names) {}

  private static final Table SETTINGS = table("training.txt");
  private static final Table LETTERS = table("letters.txt");

  private Training() {}

  /**
   * Takes the folder that holds train/, pairs/ and wide/, core's data folder, and perhaps the
   * alphabets to train.
   */
  public static void main(String[] args) throws IOException {
    Map<String, List<Example>> sets = Sets.read(Path.of(args[0]), SETTINGS.section("sets"));
    Map<Alphabet, List<Example>> examples = byAlphabet(sets);
    derive("recipes.txt", sets, examples);
    Path folder = Files.createDirectories(Path.of(args[1], "search", "models"));
    List<String> latinWords =
        examples.values().stream().flatMap(List::stream).map(Example::latin).toList();
    byte[] latin = tables(Alphabet.LATIN, latinWords);
    // These only repeat Latin words that are counted already.
    derive("sounds.txt", Map.of(Pronunciations.SET, Pronunciations.read(sets)), examples);
    Files.write(folder.resolve("latin.bin"), latin);
    Files.writeString(
        folder.resolveSibling("common-words.txt"),
        CommonWordTable.write(Vocabulary.ranked(Path.of(args[0])), Vocabulary.stopSets()));
    List<String> chosen = Arrays.asList(args).subList(2, args.length);
    for (Row row : SETTINGS.section("sizes").rows()) {
      if (chosen.isEmpty() || chosen.contains(row.cell(0))) {
        Size size =
            new Size(
                Integer.parseInt(row.cell(1)),
                Integer.parseInt(row.cell(2)),
                Integer.parseInt(row.cell(3)),
                Float.parseFloat(row.cell(4)),
                Integer.parseInt(row.cell(5)));
        Alphabet alphabet = alphabet(row.cell(0));
        byte[] model = train(alphabet, latin, examples.getOrDefault(alphabet, List.of()), size);
        Files.write(folder.resolve(alphabet.id() + ".bin"), model);
      }
    }
  }

  private static Map<Alphabet, List<Example>> byAlphabet(Map<String, List<Example>> sets) {
    Map<Alphabet, List<Example>> examples = new EnumMap<>(Alphabet.class);
    for (List<Example> set : sets.values()) {
      Alphabet alphabet = Alphabet.of(set.get(0).word());
      // That alphabet is Latin letters, which only recipes write.
      if (alphabet != Alphabet.ROMANIZED) {
        examples.computeIfAbsent(alphabet, key -> new ArrayList<>()).addAll(set);
      }
    }
    return examples;
  }

  /** Adds the examples that the recipes of a file derive from some sets. */
  private static void derive(
      String file, Map<String, List<Example>> sets, Map<Alphabet, List<Example>> examples) {
    Table recipes = table(file);
    List<Recipe> all =
        recipes.sectionNames().stream()
            .map(name -> new Recipe(name, recipes.section(name)))
            .toList();
    List<List<Example>> derived = all.parallelStream().map(recipe -> recipe.derive(sets)).toList();
    for (int i = 0; i < all.size(); i++) {
      examples
          .computeIfAbsent(all.get(i).alphabet(), key -> new ArrayList<>())
          .addAll(derived.get(i));
    }
  }

  /** Returns an alphabet's symbols and trigrams. */
  static byte[] tables(Alphabet alphabet, List<String> words) {
    byte[] symbols = SymbolTable.write(alphabet, LETTERS.section(alphabet.id()), words);
    byte[] trigrams = TrigramTable.write(new Symbols(alphabet, ByteBuffer.wrap(symbols)), words);
    return new ModelFile().raw(symbols).raw(trigrams).toBytes();
  }

  static byte[] train(Alphabet alphabet, byte[] latinTables, List<Example> all, Size size)
      throws IOException {
    byte[] tables = tables(alphabet, all.stream().map(Example::word).toList());
    Symbols latin = new Symbols(Alphabet.LATIN, ByteBuffer.wrap(latinTables));
    Symbols symbols = new Symbols(alphabet, ByteBuffer.wrap(tables));
    List<Example> seen = all.stream().filter(example -> !example.heldOut()).toList();
    ModelFile file = new ModelFile().raw(tables);
    List.of(List.of(latin, symbols), List.of(symbols, latin)).parallelStream()
        .map(pair -> Schedule.train(pair.get(0), pair.get(1), seen, size))
        .forEachOrdered(file::transducer);
    byte[] unweighted =
        new ModelFile().raw(file.toBytes()).floats(new float[PairModel.EVIDENCE]).toBytes();
    PairModel model =
        new PairModel(alphabet, ByteBuffer.wrap(latinTables), ByteBuffer.wrap(unweighted));
    Calibration calibration = new Calibration(alphabet, model, all);
    float[] weights = calibration.fit(size.names());
    System.out.println(alphabet.id() + ": " + calibration.report(weights));
    System.out.println("  weights " + Arrays.toString(weights));
    return file.floats(weights).toBytes();
  }

  static Alphabet alphabet(String id) {
    return Alphabet.valueOf(id.toUpperCase(Locale.ROOT));
  }

  private static Table table(String file) {
    try (InputStream in = Objects.requireNonNull(Training.class.getResourceAsStream(file))) {
      return Table.parse(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
