package dev.translit.benchmarks.speed;

import dev.translit.lucene.TranslitAnalyzer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the size of our index as a multiple of the standard analyzer's, for each text. */
@Command(
    name = "size",
    description = "Prints index sizes as multiples of the standard analyzer's.",
    showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SizeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FOLDER", description = "Files named *.txt with one paragraph a line.")
  private Path folder;

  @Option(names = "--chars", description = "Each text is repeated, shuffled, up to this length.")
  private int chars = 500_000;

  @Option(names = "--stored", description = "Also store the text, as a server does.")
  private boolean stored;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    List<Double> ratios = new ArrayList<>();
    out.println("| text | times the standard analyzer |\n|---|---|");
    try (Stream<Path> files = Files.list(folder);
        Analyzer standard = new StandardAnalyzer();
        Analyzer ours = TranslitAnalyzer.forIndex("auto")) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        List<String> documents = repeat(Files.readAllLines(file));
        double ratio = size(documents, ours) / (double) size(documents, standard);
        ratios.add(ratio);
        out.printf(Locale.ROOT, "| %s | %.2f |%n", file.getFileName(), ratio);
      }
    }
    Collections.sort(ratios);
    out.printf(
        Locale.ROOT,
        "| mean | %.2f |%n",
        ratios.stream().mapToDouble(r -> r).average().orElseThrow());
    out.printf(Locale.ROOT, "| median | %.2f |%n", ratios.get(ratios.size() / 2));
    return 0;
  }

  private List<String> repeat(List<String> paragraphs) {
    List<String> documents = new ArrayList<>();
    for (int length = 0; length < chars && !paragraphs.isEmpty(); ) {
      documents.addAll(paragraphs);
      length += paragraphs.stream().mapToInt(paragraph -> paragraph.length() + 1).sum();
    }
    Collections.shuffle(documents, new Random(1));
    return documents;
  }

  private long size(List<String> documents, Analyzer analyzer) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (String document : documents) {
          writer.addDocument(
              List.of(new TextField("text", document, stored ? Field.Store.YES : Field.Store.NO)));
        }
        writer.forceMerge(1);
      }
      long size = 0;
      for (String name : directory.listAll()) {
        size += directory.fileLength(name);
      }
      return size;
    }
  }
}
