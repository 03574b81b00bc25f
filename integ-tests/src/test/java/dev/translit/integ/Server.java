package dev.translit.integ;

import dev.translit.testing.NewerJdk;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** A server, and the zip that is tested on it. */
enum Server {
  ELASTICSEARCH_8("elasticsearch", 8, false),
  ELASTICSEARCH_8_STABLE("elasticsearch", 8, true),
  ELASTICSEARCH_9("elasticsearch", 9, false),
  ELASTICSEARCH_9_STABLE("elasticsearch", 9, true),
  OPENSEARCH_2("opensearch", 2, false),
  OPENSEARCH_3("opensearch", 3, false);

  private final String product;
  private final int major;
  private final boolean stable;

  Server(String product, int major, boolean stable) {
    this.product = product;
    this.major = major;
    this.stable = stable;
  }

  /** Returns the word that starts the names of the server's scripts and config file. */
  String product() {
    return product;
  }

  boolean isOpenSearch() {
    return product.equals("opensearch");
  }

  /** Returns whether the zip is on the stable API, which has no normalizers and no files. */
  boolean isStable() {
    return stable;
  }

  /** Returns whether synonym_graph, edge_ngram and the like are there. Maven lacks Elastic's. */
  boolean hasCommonFilters() {
    return isOpenSearch();
  }

  /** Returns whether the server is a distribution, with its plugin tool, or only jars. */
  boolean isDistribution() {
    return major != 9;
  }

  /** Returns the home folder that the build laid out. */
  Path home() {
    return Path.of("target", "servers", product + "-" + version());
  }

  Path zip() {
    String target = stable ? "stable-" + major + ".x" : isOpenSearch() ? major + ".x" : version();
    String name =
        String.join("-", "analysis-translit", property("translit.version"), product, target);
    return Path.of("..", product + "-plugin", "target", "releases", name + ".zip")
        .toAbsolutePath()
        .normalize();
  }

  /** Returns a JDK that runs this server, if the build has one. */
  Optional<Path> jdk() {
    if (major == 9 || major == 3) {
      return NewerJdk.find();
    }
    // OpenSearch 2 needs the security manager, which JDK 24 removed.
    boolean runs = !isOpenSearch() || Runtime.version().feature() < 24;
    return runs ? Optional.of(Path.of(property("java.home"))) : Optional.empty();
  }

  /** Returns the JDKs that run this server, in words. */
  String jdksNeeded() {
    return this == OPENSEARCH_2 ? "a build on JDK 17 to 23" : "JDK 21 or later; set JAVA21_HOME";
  }

  /** Returns the name that {@code -Dtranslit.server} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private String version() {
    return property(product + major + ".version");
  }

  private static String property(String name) {
    return Objects.requireNonNull(System.getProperty(name), name + " is set by Maven");
  }
}
