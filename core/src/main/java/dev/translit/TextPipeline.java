package dev.translit;

import dev.translit.internal.unicode.Forms;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Steps that clean a text, run in the order given. Immutable and thread-safe: each method returns a
 * new pipeline with one more step.
 *
 * <pre>{@code
 * TextPipeline key = TextPipeline.empty().transliterate(Lang.DE).foldCase().collapseWhitespace();
 * key.apply("  Ärger  im Büro ");  // aerger im buero
 * }</pre>
 */
public final class TextPipeline implements UnaryOperator<String> {
  private static final TextPipeline EMPTY = new TextPipeline(List.of());

  /** Unicode's White_Space, spelled out so that the JDK's version does not count. */
  private static final Pattern WHITESPACE =
      Pattern.compile(
          "[\\t-\\r \\x85\\xA0\\u1680\\u2000-\\u200A\\u2028\\u2029\\u202F\\u205F\\u3000]+");

  private final List<UnaryOperator<String>> steps;

  private TextPipeline(List<UnaryOperator<String>> steps) {
    this.steps = steps;
  }

  /** Returns the pipeline with no step. */
  public static TextPipeline empty() {
    return EMPTY;
  }

  /** Adds Unicode normalization. */
  public TextPipeline normalize(Form form) {
    boolean compatible = form == Form.NFKC || form == Form.NFKD;
    return switch (form) {
      case NFC, NFKC -> then(text -> Forms.compose(text, compatible));
      case NFD, NFKD -> then(text -> Forms.decompose(text, compatible));
    };
  }

  /**
   * Adds transliteration as {@link Translit#transliterate(String, String)} does it now, with what
   * has been registered so far.
   *
   * @throws IllegalArgumentException if there is no such profile
   */
  public TextPipeline transliterate(String lang) {
    return then(Translit.registry().transliterator(lang));
  }

  /**
   * Adds the removal of diacritics from letters, which leaves NFC: {@code Αθήνα} is {@code Αθηνα}.
   * A script's own marks, such as the vowel signs of Devanagari, stay.
   */
  public TextPipeline stripAccents() {
    return then(Forms::stripAccents);
  }

  /** Adds full case folding: {@code Straße} and {@code STRASSE} are both {@code strasse}. */
  public TextPipeline foldCase() {
    return then(Forms::foldCase);
  }

  /** Adds a step that makes each run of white space one space, and removes it at both ends. */
  public TextPipeline collapseWhitespace() {
    return then(
        text ->
            WHITESPACE
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" ")));
  }

  /** Adds any step, such as a {@link Transliterator}. It must be thread-safe too. */
  public TextPipeline then(UnaryOperator<String> step) {
    List<UnaryOperator<String>> more = new ArrayList<>(steps);
    more.add(step);
    return new TextPipeline(List.copyOf(more));
  }

  /** Runs the steps on a text. */
  @Override
  public String apply(String text) {
    String result = text;
    for (UnaryOperator<String> step : steps) {
      result = step.apply(result);
    }
    return result;
  }
}
