package dev.translit.datagen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.CanonicalIterator;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.translit.internal.engine.Options;
import dev.translit.internal.unicode.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Holds core's normalizer to ICU's, which only this module may use. */
class NormalizerTest {
  private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
  private static final Normalizer2 NFD = Normalizer2.getNFDInstance();
  private static final UnicodeSet COMPOSITES = new UnicodeSet("[:NFD_QC=No:]").freeze();
  private static final UnicodeSet SECONDS = new UnicodeSet("[:NFC_QC=Maybe:]").freeze();

  private final Normalizer canonical = new Normalizer(Set.of());
  private final Normalizer folding = new Normalizer(Options.ALL_SCRIPTS);

  @Test
  void agreesOnEveryCodePoint() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      check(Character.toString(c));
    }
  }

  @Test
  void agreesOnEverySpellingOfEachComposite() {
    for (String composite : COMPOSITES) {
      CanonicalIterator spellings = new CanonicalIterator(composite);
      for (String text = spellings.next(); text != null; text = spellings.next()) {
        check(text);
      }
    }
  }

  @Test
  void agreesOnRandomSequencesOfMarks() {
    UnicodeSet composites =
        new UnicodeSet(COMPOSITES).remove(0xAC40, 0xD7A3).remove(0xF900, 0xFAFF);
    UnicodeSet bases = new UnicodeSet();
    composites.forEach(composite -> bases.add(NFD.normalize(composite).codePointAt(0)));
    List<UnicodeSet> pools =
        List.of(
            bases.removeAll(new UnicodeSet("[:sc=Han:]")),
            composites,
            SECONDS,
            new UnicodeSet("[\\u0300-\\u0345]"),
            new UnicodeSet("[:^ccc=0:]"));
    Random random = new Random(15);
    for (int round = 0; round < 200_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = 2 + random.nextInt(5); i > 0; i--) {
        UnicodeSet pool = pools.get(random.nextInt(text.isEmpty() ? 2 : pools.size()));
        text.appendCodePoint(pool.charAt(random.nextInt(pool.size())));
      }
      check(text.toString());
    }
  }

  @Test
  void agreesOnEachPairThatMightCompose() {
    UnicodeSet firsts = new UnicodeSet("[\\u1100-\\u1112\\uAC00\\uAC01]");
    for (String composite : new UnicodeSet(COMPOSITES).remove(0xAC00, 0xD7A3)) {
      if (NFC.isNormalized(composite)) {
        firsts.add(composite).add(NFD.normalize(composite).codePointAt(0));
      }
    }
    for (String first : firsts) {
      for (String second : SECONDS) {
        check(first + second);
      }
    }
  }

  @Test
  void everydayTextIsStable() {
    for (String text : List.of("München", "Việt Nam", "Йошкар-Ола", "नमस्ते", "がっこう", "서울")) {
      assertTrue(isStable(text), text);
    }
  }

  private void check(String text) {
    Supplier<String> points = () -> text.codePoints().mapToObj(Integer::toHexString).toList() + "";
    assertEquals(NFC.normalize(text), canonical.normalize(text), points);
    String folded = folding.normalize(text);
    assertEquals(folded, folding.normalize(NFD.normalize(text)), points);
    if (isStable(text)) {
      assertTrue(NFC.isNormalized(text) && folded.equals(text), points);
    }
  }

  private static boolean isStable(String text) {
    return Normalizer.isStable(text.toCharArray(), 0, text.length());
  }
}
