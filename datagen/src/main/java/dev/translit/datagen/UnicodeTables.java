package dev.translit.datagen;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Generates the character properties and the data for normalization and case folding. */
final class UnicodeTables {
  private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
  private static final Normalizer2 NFKC = Normalizer2.getNFKCInstance();
  private static final int QUICK_CHECK_NO = 0;
  private static final int QUICK_CHECK_MAYBE = 2;

  /** Compatibility forms that rules need whole: the micro sign, and Thai and Lao "am". */
  private static final UnicodeSet NOT_FOLDED = new UnicodeSet("[µำຳ]").freeze();

  /** Characters that Unicode calls common, though they only continue a word of one script. */
  private static final Map<Script, UnicodeSet> ADOPTED =
      Map.of(
          Script.KATAKANA, new UnicodeSet("[ーｰﾞﾟ゛゜〱-〵]").freeze(),
          Script.HAN, new UnicodeSet("[〆]").freeze(),
          Script.ARABIC, new UnicodeSet("[\\u0640]").freeze(),
          Script.INHERITED, new UnicodeSet("[\\u00AD\\u2060]").freeze());

  private static final Map<Integer, Script> SCRIPTS = new HashMap<>();

  static {
    for (Script script : Script.values()) {
      SCRIPTS.put(UScript.getCodeFromName(script.name()), script);
    }
  }

  private UnicodeTables() {}

  static byte[] properties() {
    List<Integer> starts = new ArrayList<>();
    StringBuilder properties = new StringBuilder();
    SortedMap<Integer, Integer> lowers = new TreeMap<>();
    List<Integer> zeros = new ArrayList<>();
    for (int c = 0, last = -1; c <= Character.MAX_CODE_POINT; c++) {
      int value = script(c).index() | category(c) | normalization(c);
      if (value != last) {
        starts.add(c);
        properties.append((char) value);
        last = value;
      }
      if ((value & Unicode.UPPER) != 0 && UCharacter.toLowerCase(c) != c) {
        lowers.put(c, UCharacter.toLowerCase(c));
      }
      if ((value & Unicode.DIGIT) != 0 && UCharacter.digit(c) == 0) {
        zeros.add(c);
      }
    }
    return new BinaryFile()
        .ints(starts)
        .chars(properties)
        .ints(lowers.keySet())
        .ints(lowers.values())
        .ints(zeros)
        .toBytes();
  }

  static byte[] composition() {
    SortedMap<Integer, List<Integer>> classes = new TreeMap<>();
    SortedMap<Integer, List<Integer>> canonical = new TreeMap<>();
    SortedMap<Integer, List<Integer>> compatible = new TreeMap<>();
    SortedMap<Integer, List<Integer>> pairs = new TreeMap<>();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (UCharacter.getCombiningClass(c) != 0) {
        classes.put(c, List.of(UCharacter.getCombiningClass(c)));
      }
      String folded = compatibleForm(c);
      if (folded != null) {
        compatible.put(c, folded.codePoints().boxed().toList());
      }
      String raw = NFC.getRawDecomposition(c);
      if (raw != null && UScript.getScript(c) != UScript.HANGUL) {
        List<Integer> parts = raw.codePoints().boxed().toList();
        canonical.put(c, parts);
        if (parts.size() == 2 && NFC.composePair(parts.get(0), parts.get(1)) == c) {
          pairs
              .computeIfAbsent(parts.get(1), k -> new ArrayList<>())
              .addAll(List.of(parts.get(0), c));
        }
      }
    }
    return new BinaryFile()
        .mapping(classes)
        .mapping(canonical)
        .mapping(compatible)
        .mapping(pairs)
        .toBytes();
  }

  static byte[] forms() {
    SortedMap<Integer, List<Integer>> compatible = new TreeMap<>();
    SortedMap<Integer, List<Integer>> folded = new TreeMap<>();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      String decomposition = NFKC.getDecomposition(c);
      if (decomposition != null && !decomposition.equals(NFC.getDecomposition(c))) {
        compatible.put(c, decomposition.codePoints().boxed().toList());
      }
      String folding = UCharacter.foldCase(Character.toString(c), true);
      if (!folding.equals(Character.toString(c))) {
        folded.put(c, folding.codePoints().boxed().toList());
      }
    }
    return new BinaryFile().mapping(compatible).mapping(folded).toBytes();
  }

  private static @Nullable String compatibleForm(int c) {
    String raw = NFKC.getRawDecomposition(c);
    if (raw == null || NFC.getRawDecomposition(c) != null || NOT_FOLDED.contains(c)) {
      return null;
    }
    if (raw.length() > 1 && raw.charAt(0) == ' ') {
      // A spacing accent would become a space and a mark, and cut its word in two.
      return script(c) == Script.ARABIC || script(c) == Script.KATAKANA ? raw.substring(1) : null;
    }
    return raw;
  }

  private static Script script(int c) {
    for (Map.Entry<Script, UnicodeSet> adopted : ADOPTED.entrySet()) {
      if (adopted.getValue().contains(c)) {
        return adopted.getKey();
      }
    }
    return SCRIPTS.getOrDefault(UScript.getScript(c), Script.UNKNOWN);
  }

  private static int category(int c) {
    int ignorable =
        UCharacter.hasBinaryProperty(c, UProperty.DEFAULT_IGNORABLE_CODE_POINT)
            ? Unicode.IGNORABLE
            : 0;
    return ignorable
        | switch (UCharacter.getType(c)) {
          case UCharacterCategory.UPPERCASE_LETTER, UCharacterCategory.TITLECASE_LETTER ->
              Unicode.LETTER | Unicode.UPPER;
          case UCharacterCategory.LOWERCASE_LETTER -> Unicode.LETTER | Unicode.LOWER;
          case UCharacterCategory.MODIFIER_LETTER,
              UCharacterCategory.OTHER_LETTER,
              UCharacterCategory.LETTER_NUMBER ->
              Unicode.LETTER;
          case UCharacterCategory.NON_SPACING_MARK,
              UCharacterCategory.COMBINING_SPACING_MARK,
              UCharacterCategory.ENCLOSING_MARK ->
              Unicode.MARK;
          case UCharacterCategory.DECIMAL_DIGIT_NUMBER -> Unicode.DIGIT;
          default -> 0;
        };
  }

  private static int normalization(int c) {
    int quickCheck = UCharacter.getIntPropertyValue(c, UProperty.NFC_QUICK_CHECK);
    String raw = NFC.getRawDecomposition(c);
    boolean decomposes =
        quickCheck == QUICK_CHECK_NO
            || compatibleForm(c) != null
            || (raw != null && raw.codePoints().anyMatch(part -> compatibleForm(part) != null))
            || UCharacter.getType(c) == UCharacterCategory.SURROGATE;
    return (decomposes ? Unicode.DECOMPOSES : 0)
        | (quickCheck == QUICK_CHECK_MAYBE ? Unicode.COMPOSES : 0)
        | (UCharacter.getCombiningClass(c) != 0 ? Unicode.COMBINING : 0);
  }
}
