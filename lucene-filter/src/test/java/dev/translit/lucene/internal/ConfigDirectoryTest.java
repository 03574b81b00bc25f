package dev.translit.lucene.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links takes a privilege")
class ConfigDirectoryTest {
  @TempDir Path home;
  private ConfigDirectory config;

  @BeforeEach
  void makeFiles() throws IOException {
    Path real = Files.createDirectories(home.resolve("etc/analysis")).getParent();
    Files.writeString(real.resolve("analysis/rules.txt"), "i");
    Files.writeString(home.resolve("outside.txt"), "o");
    Files.createSymbolicLink(real.resolve("in.txt"), Path.of("analysis/rules.txt"));
    Files.createSymbolicLink(real.resolve("out.txt"), home.resolve("outside.txt"));
    Files.createSymbolicLink(real.resolve("up"), home);
    config = new ConfigDirectory(Files.createSymbolicLink(home.resolve("config"), real));
  }

  @ParameterizedTest
  @ValueSource(strings = {"analysis/rules.txt", "./analysis/../in.txt", "HOME/config/in.txt"})
  void opensWhatIsInside(String path) throws IOException {
    try (InputStream in = config.open(path.replace("HOME", home.toString()))) {
      assertEquals('i', in.read());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.txt",
        "../missing.txt",
        "../config2/rules.txt",
        "HOME/outside.txt",
        "out.txt",
        "up/outside.txt",
        "up/missing.txt",
        "nul\0"
      })
  void refusesWhatIsOutsideWhetherOrNotItExists(String path) {
    assertThrows(
        IllegalArgumentException.class, () -> config.open(path.replace("HOME", home.toString())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.txt", "analysis", "in.txt/more", ""})
  void saysWhenThereIsNoSuchFile(String path) {
    assertThrows(NoSuchFileException.class, () -> config.open(path));
  }
}
