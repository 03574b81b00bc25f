package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.translit.testing.ForkedJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModuleTest {
  @Test
  void compilesAndRunsWithNothingElseOnTheModulePath(@TempDir Path folder) throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Program.java"),
            """
            class Program {
              public static void main(String[] args) {
                System.out.print(dev.translit.Translit.class.getModule().getName());
                System.out.print(dev.translit.Translit.transliterate(" \\u0416uk"));
              }
            }
            """);
    List<String> arguments =
        List.of("-p", "target/classes", "--add-modules", "dev.translit", program.toString());
    assertEquals("dev.translit Zhuk", ForkedJvm.run(ForkedJvm.THIS_JDK, arguments));
  }
}
