package dev.translit.cli;

import static dev.translit.cli.Run.ok;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./translit} and the jar as a user does, in the C locale. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir private Path scratch;

  @Test
  void worksThroughALinkFromAnyFolder() throws Exception {
    String script =
        """
        ln -s "$PWD/translit" "$TMP/link" && cd "$TMP"
        echo 'Moskva' > 'мой файл.txt'
        ./link search 'мой файл.txt' Москва
        rm link 'мой файл.txt'
        """;
    assertEquals(ok("1: Moskva\t[Moskva]\n"), Run.shell(script, scratch));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theJarRunsAlone() throws Exception {
    String script =
        """
        cp cli/target/translit.jar "$TMP" && cd "$TMP"
        echo Αθήνα | "$JAVA_HOME/bin/java" -jar translit.jar search - '' ΑΘΗΝΑ
        "$JAVA_HOME/bin/java" -jar translit.jar --version
        """;
    Run run = Run.shell(script, scratch);
    assertTrue(run.out().matches("1: Αθήνα\t\\[Αθήνα]\ntranslit \\d+\\.\\d+.*\n"), run.toString());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anArgumentInAnotherEncodingIsRefused() throws Exception {
    Run run = Run.shell("./translit text \"$(printf 'caf\\351')\"", scratch);
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().contains("--encoding"), run.err());
  }

  @Test
  void streamsMoreThanItsHeapHoldsEvenOnOneLine() throws Exception {
    String script =
        """
        awk 'BEGIN { for (i = 0; i < 4000000; i++) printf "Москва " }' |
          JAVA_OPTS=-Xmx16m ./translit text | wc -c | tr -d ' '
        """;
    assertEquals(ok("28000001\n"), Run.shell(script, scratch));
  }

  @Test
  void endsQuietlyWhenItsReaderDoes() throws Exception {
    assertEquals(ok("da\n"), Run.shell("yes да 2>/dev/null | ./translit text | head -1", scratch));
  }

  /** A copy of the script beside empty sources, and an {@code mvn} that only counts its runs. */
  @Test
  void buildsOnceAndAgainWhenASourceIsNewer() throws Exception {
    String script =
        """
        built=$PWD/cli/target/translit.jar
        cp translit "$TMP" && cd "$TMP" && mkdir bin && PATH=$TMP/bin:$PATH
        for module in core lucene-filter cli; do mkdir -p $module/src/main; touch $module/pom.xml; done
        touch pom.xml
        cat > bin/mvn <<END && chmod +x bin/mvn
        #!/bin/sh
        echo build >> builds; cat; sleep 1; cp "$built" cli/target
        END
        echo Москва | ./translit text | ./translit slug
        ./translit text again
        cat builds
        touch -t 200001010000 cli/target/translit.jar
        ./translit text newer
        cat builds
        """;
    assertEquals(ok("moskva\nagain\nbuild\nnewer\nbuild\nbuild\n"), Run.shell(script, scratch));
  }
}
