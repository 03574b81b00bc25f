package dev.translit.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  @Test
  void agreesWithAnOffsetForEveryChar() {
    Random random = new Random(1);
    Corrections corrections = new Corrections();
    List<Integer> expected = new ArrayList<>(List.of(0));
    int input = 0;
    for (int step = 0; step < 20_000; step++) {
      int count = random.nextInt(random.nextInt(200) == 0 ? 20_000 : 20);
      int kind = random.nextInt(3);
      if (kind == 0) {
        corrections.change(-count);
        input += count;
        expected.set(expected.size() - 1, input);
      } else {
        for (int i = 0; i < count; i++) {
          input += kind == 1 ? 1 : 0;
          expected.add(input);
        }
        if (kind == 1) {
          corrections.copy(count);
        } else {
          corrections.change(count);
        }
      }
      if (random.nextInt(5) == 0) {
        corrections.flush();
        int anywhere = random.nextInt(expected.size());
        assertEquals(expected.get(anywhere), corrections.correct(anywhere));
        assertEquals(input, corrections.correct(expected.size() - 1));
      }
    }
    corrections.flush();
    for (int offset = 0; offset < expected.size(); offset++) {
      assertEquals(expected.get(offset), corrections.correct(offset));
    }
  }
}
