package dev.translit;

import dev.translit.internal.unicode.Forms;
import dev.translit.internal.unicode.Unicode;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes slugs for URLs: a text's romanized words, joined by a separator. Immutable and thread-safe.
 *
 * <pre>{@code
 * Slugifier slugifier = Slugifier.builder().lang(Lang.DE).separator("_").build();
 * slugifier.slugify("Ärger im Büro");  // aerger_im_buero
 * }</pre>
 *
 * <p>A word is a run of ASCII letters and digits. An apostrophe does not end one, so {@code don't}
 * is {@code dont}. A text with no word gives an empty slug.
 */
public final class Slugifier implements UnaryOperator<String> {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9][A-Za-z0-9']*");

  private final UnaryOperator<String> transliterator;
  private final String separator;
  private final boolean lowerCase;
  private final int maxLength;

  private Slugifier(Builder builder) {
    transliterator = builder.transliterator;
    separator = builder.separator;
    lowerCase = builder.lowerCase;
    maxLength = builder.maxLength;
  }

  /** Returns a builder with the defaults of {@link Translit#slugify(String)}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the slug of a text. */
  public String slugify(String text) {
    String latin = transliterator.apply(text);
    // Tone marks must not cut their words.
    Matcher words = WORD.matcher(Unicode.isAscii(latin) ? latin : Forms.stripAccents(latin));
    StringBuilder slug = new StringBuilder();
    while (words.find()) {
      String found = words.group().replace("'", "");
      String word = lowerCase ? found.toLowerCase(Locale.ROOT) : found;
      if (slug.isEmpty() && word.length() > maxLength) {
        return word.substring(0, maxLength);
      }
      String joint = slug.isEmpty() ? "" : separator;
      if (joint.length() + word.length() > maxLength - slug.length()) {
        break;
      }
      slug.append(joint).append(word);
    }
    return slug.toString();
  }

  /** The same as {@link #slugify}, for streams. */
  @Override
  public String apply(String text) {
    return slugify(text);
  }

  /** Collects the options of a {@link Slugifier}. Not thread-safe. */
  public static final class Builder {
    private UnaryOperator<String> transliterator = Translit.registry().transliterator(Lang.NONE);
    private String separator = "-";
    private boolean lowerCase = true;
    private int maxLength = Integer.MAX_VALUE;

    private Builder() {}

    /**
     * Romanizes as {@link Translit#transliterate(String, String)} does now, with what has been
     * registered so far. The default is {@link Lang#NONE}.
     *
     * @throws IllegalArgumentException if there is no such profile
     */
    public Builder lang(String lang) {
      transliterator = Translit.registry().transliterator(lang);
      return this;
    }

    /** Romanizes with a transliterator of your own, in place of a {@link #lang}. */
    public Builder transliterator(Transliterator transliterator) {
      this.transliterator = Objects.requireNonNull(transliterator, "transliterator");
      return this;
    }

    /** Sets what goes between words, which may be empty. The default is a hyphen. */
    public Builder separator(String separator) {
      this.separator = Objects.requireNonNull(separator, "separator");
      return this;
    }

    /** Sets whether the slug is in lower case, as it is by default. */
    public Builder lowerCase(boolean lowerCase) {
      this.lowerCase = lowerCase;
      return this;
    }

    /**
     * Ends a slug after the last word that fits in this many characters. Only a first word that is
     * longer is cut itself.
     *
     * @throws IllegalArgumentException if the length is less than 1
     */
    public Builder maxLength(int maxLength) {
      if (maxLength < 1) {
        throw new IllegalArgumentException(
            "a slug's maximum length must be 1 or more, not " + maxLength);
      }
      this.maxLength = maxLength;
      return this;
    }

    /** Returns a slugifier, which later changes to this builder leave alone. */
    public Slugifier build() {
      return new Slugifier(this);
    }
  }
}
