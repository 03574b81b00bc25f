package dev.translit.datagen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.translit.internal.unicode.Forms;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks core's normalization and case folding against ICU's. */
class FormsTest {
  @Test
  void everyAssignedCharacterAgrees() {
    for (String character : new UnicodeSet("[[:Assigned:]-[:Co:]]")) {
      check(character);
    }
  }

  @Test
  void sequencesAgree() {
    UnicodeSet any = new UnicodeSet("[[:^NFKD_Inert:][:^NFC_Inert:]-[가-힣][:Han:]]").add("가각");
    int[] letters = String.join("", any).codePoints().toArray();
    int[] marks = String.join("", new UnicodeSet("[:^ccc=0:]")).codePoints().toArray();
    Random random = new Random(4);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 4; i++) {
        text.appendCodePoint(letters[random.nextInt(letters.length)]);
        random
            .ints(random.nextInt(round % 100 == 0 ? 80 : 3), 0, marks.length)
            .forEach(mark -> text.appendCodePoint(marks[mark]));
      }
      check(text.toString());
    }
  }

  private static void check(String text) {
    assertEquals(Normalizer2.getNFCInstance().normalize(text), Forms.compose(text, false));
    assertEquals(Normalizer2.getNFKCInstance().normalize(text), Forms.compose(text, true));
    assertEquals(Normalizer2.getNFDInstance().normalize(text), Forms.decompose(text, false));
    assertEquals(Normalizer2.getNFKDInstance().normalize(text), Forms.decompose(text, true));
    assertEquals(UCharacter.foldCase(text, true), Forms.foldCase(text));
  }
}
