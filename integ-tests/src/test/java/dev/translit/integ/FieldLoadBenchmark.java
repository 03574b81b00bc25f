package dev.translit.integ;

import static dev.translit.integ.Client.strings;
import static dev.translit.integ.Index.query;
import static dev.translit.integ.Index.quote;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Loads a node of 512 MB with eight clients, and prints the latency of ordinary and of the worst
 * queries on one {@code translit} field. It fails on any error. It runs only when named;
 * docs/field.md has the command. With {@code -Dbeside=ZIP} it first does the same with another
 * build.
 */
class FieldLoadBenchmark {
  private static final int CLIENTS = 8;
  private static final int BULK = 5000;
  private static final int FIELDS = 20;
  private static final List<String> SYLLABLES = List.of("an", "li", "ma", "ka", "shi", "al", "kim");

  /** A kind of query, and how many of a hundred are of it. */
  private record Kind(String name, int share, Function<Random, String> query) {}

  private final Map<String, List<Double>> millis = new LinkedHashMap<>();
  private double elapsed;

  @Test
  void load() throws Exception {
    String name = System.getProperty("translit.server", "elasticsearch-8");
    Server server = Server.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    List<String> documents = ServerBenchmark.lines("corpora", ".txt");
    documents =
        documents.subList(0, Math.min(documents.size(), Integer.getInteger("lines", 1 << 20)));
    List<String> names =
        ServerBenchmark.lines("queries", ".tsv").stream()
            .map(row -> row.split("\t", -1)[0])
            .toList();
    String beside = System.getProperty("beside");
    double before = beside == null ? 0 : load(server, Path.of(beside), documents, names);
    double rate = load(server, server.zip(), documents, names);
    if (beside != null) {
      print("%.1f times the queries a second of %s", rate / before, beside);
    }
  }

  /** Prints the figures of one build, and returns its queries a second. */
  private double load(Server server, Path zip, List<String> documents, List<String> names)
      throws Exception {
    try (Node node = Node.first(server, zip)) {
      Index index = Index.create(node.client(), "load", "{}", "{type: translit}");
      long start = System.nanoTime();
      fill(index, documents);
      print("%d documents, %.0f a second", documents.size(), documents.size() / seconds(start));

      // The first third warms the node up, and its times do not count.
      List<Kind> kinds = kinds(names);
      int seconds = Integer.getInteger("seconds", 300) / 3;
      long first = run(index, kinds, seconds, 0);
      millis.clear();
      elapsed = 0;
      long second = run(index, kinds, seconds, 1);
      long third = run(index, kinds, seconds, 2);
      print("| Query | Count | Median, ms | 99th percentile, ms |");
      for (Kind kind : kinds) {
        List<Double> times = millis.getOrDefault(kind.name(), List.of());
        print(
            "| %s | %d | %.0f | %.0f |",
            kind.name(), times.size(), percentile(times, 50), percentile(times, 99));
      }
      print("Live heap after each third: %d, %d and %d MB", first >> 20, second >> 20, third >> 20);
      double rate = millis.values().stream().mapToInt(List::size).sum() / elapsed;
      print("%.1f queries a second", rate);
      compareFields(node.client(), documents, names);
      return rate;
    }
  }

  private static List<Kind> kinds(List<String> names) {
    Function<Random, String> name = random -> names.get(random.nextInt(names.size()));
    return List.of(
        new Kind("A full name", 50, random -> query("match", name.apply(random))),
        new Kind(
            "A name being typed",
            30,
            random -> {
              String full = name.apply(random);
              return query("match_bool_prefix", full.substring(0, (full.length() + 1) * 3 / 4));
            }),
        new Kind(
            "The translit query",
            10,
            random ->
                "{translit: {text: {min_similarity: 0.8, query: "
                    + quote(name.apply(random))
                    + "}}}"),
        new Kind(
            "One letter as a prefix", 3, random -> query("prefix", letters(random, "bdkmsty", 1))),
        new Kind("Forty vowels", 3, random -> query("match", letters(random, "aeiou", 40))),
        new Kind(
            "A common syllable",
            3,
            random -> query("match", SYLLABLES.get(random.nextInt(SYLLABLES.size())))),
        new Kind(
            "A page of 200 names",
            1,
            random ->
                query(
                    "match",
                    Stream.generate(() -> name.apply(random)).limit(200).collect(joining(" ")))));
  }

  /** Runs the clients for a time, and returns the heap that the node then retains. */
  private long run(Index index, List<Kind> kinds, int seconds, int round) throws Exception {
    List<Kind> deck =
        kinds.stream().flatMap(kind -> Collections.nCopies(kind.share(), kind).stream()).toList();
    long start = System.nanoTime();
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    List<CompletableFuture<Void>> clients = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      Random random = new Random(round * CLIENTS + i);
      Runnable client =
          () -> {
            while (seconds(start) < seconds) {
              Kind kind = deck.get(random.nextInt(deck.size()));
              double time = time(index, kind.query().apply(random));
              synchronized (millis) {
                millis.computeIfAbsent(kind.name(), key -> new ArrayList<>()).add(time);
              }
            }
          };
      clients.add(CompletableFuture.runAsync(client, pool));
    }
    pool.shutdown();
    clients.forEach(CompletableFuture::join);
    elapsed += seconds(start);
    return liveHeap(index.client());
  }

  /** Returns the heap that a node uses right after a full collection. */
  private static long liveHeap(Client client) throws Exception {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process collection =
        new ProcessBuilder(jcmd, jvm(client, "/_nodes/jvm", "pid"), "GC.run").start();
    assertThat(collection.waitFor()).as("the exit status of jcmd").isZero();
    // A node answers from statistics that are up to a second old.
    Thread.sleep(1500);
    return Long.parseLong(jvm(client, "/_nodes/stats/jvm", "mem", "heap_used_in_bytes"));
  }

  private static String jvm(Client client, String endpoint, String... path) {
    var nodes = client.ok("GET", endpoint, "").getAsJsonObject("nodes");
    var node = nodes.entrySet().iterator().next().getValue().getAsJsonObject();
    return strings(node.get("jvm"), path).get(0);
  }

  /** Times names on one field and on twenty of the same size. No name is asked twice. */
  private static void compareFields(Client client, List<String> documents, List<String> names) {
    String others =
        IntStream.range(1, FIELDS)
            .mapToObj(i -> "f" + i + ": {type: translit}")
            .collect(joining(","));
    Index index = Index.create(client, "wide", "{}", "{type: translit, fields: {" + others + "}}");
    fill(index, documents.subList(0, Math.min(documents.size(), BULK)));
    List<Double> one = new ArrayList<>();
    List<Double> all = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), 400); i++) {
      String fields = i % 2 == 0 ? "text" : "'text*'";
      String query =
          "{multi_match: {fields: [" + fields + "], query: " + quote(names.get(i)) + "}}";
      (i % 2 == 0 ? one : all).add(time(index, query));
    }
    print(
        "Median on one field: %.1f ms; on %d: %.1f ms",
        percentile(one, 50), FIELDS, percentile(all, 50));
  }

  private static void fill(Index index, List<String> documents) {
    for (int i = 0; i < documents.size(); i += BULK) {
      index.add(documents.subList(i, Math.min(i + BULK, documents.size())).toArray(String[]::new));
    }
  }

  private static double time(Index index, String query) {
    long start = System.nanoTime();
    index.find(query);
    return seconds(start) * 1000;
  }

  private static double percentile(List<Double> values, int percent) {
    return values.isEmpty()
        ? Double.NaN
        : values.stream().sorted().toList().get(values.size() * percent / 100);
  }

  private static String letters(Random random, String alphabet, int count) {
    return random
        .ints(count, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(joining());
  }

  private static double seconds(long since) {
    return (System.nanoTime() - since) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
