package dev.translit.datagen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GenerateTest {
  private static final Path FOLDER =
      Path.of("../core/src/main/resources/dev/translit/internal/data/generated");
  private static final String REMEDY = "; run mvn -Dquick -Pgenerate -pl datagen -am compile";

  @Test
  void committedFilesAreWhatTheGeneratorsProduce() throws IOException {
    Map<String, byte[]> files = Generate.files();
    try (Stream<Path> committed = Files.list(FOLDER)) {
      assertEquals(
          files.keySet(),
          committed.map(file -> file.getFileName().toString()).collect(Collectors.toSet()),
          "each file needs a generator and each generator a file");
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      assertArrayEquals(
          file.getValue(),
          Files.readAllBytes(FOLDER.resolve(file.getKey())),
          file.getKey() + " is out of date" + REMEDY);
    }
  }
}
