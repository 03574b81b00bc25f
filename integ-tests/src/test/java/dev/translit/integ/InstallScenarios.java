package dev.translit.integ;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** What installing the plugin costs a node. */
interface InstallScenarios extends Scenarios {
  @Test
  default void theNodeListsThePlugin() {
    String node =
        client().ok("GET", "/_nodes/plugins?filter_path=nodes.*.plugins.name", "").toString();
    assertThat(node).contains("analysis-translit");
  }

  @Test
  default void theZipIsSmallAndAsksForNoPermission() throws IOException {
    assertThat(Files.size(node().server().zip())).isLessThan(12_000_000);
    try (ZipFile zip = new ZipFile(node().server().zip().toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("LICENSE", "NOTICE")
          .noneMatch(name -> name.contains("policy"))
          .filteredOn(name -> name.endsWith(".jar"))
          .allMatch(name -> name.startsWith("translit-"));
    }
  }

  /** Runs first, before any other scenario has given the plugin text. */
  @Test
  @Order(0)
  default void anIndexThatDoesNotUseThePluginLoadsNoTable() throws IOException {
    List<String> tableHolders =
        List.of(
            "dev.translit.internal.unicode.Unicode", "dev.translit.internal.engine.ScriptTable");
    assertThat(index("{}", "{type: text}").add("Москва").find("match", "москва")).hasSize(1);
    for (String holder : tableHolders) {
      assertThat(node().hasInitialized(holder)).as(holder).isFalse();
    }

    client().analyze("{analyzer: translit, text: 'Москва'}");
    for (String holder : tableHolders) {
      assertThat(node().hasInitialized(holder)).as(holder).isTrue();
    }
  }
}
