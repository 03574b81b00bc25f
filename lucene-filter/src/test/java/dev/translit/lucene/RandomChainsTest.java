package dev.translit.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.util.BytesRef;

/** The two plain filters at random places among Lucene's own components, all made by SPI name. */
public class RandomChainsTest extends BaseTokenStreamTestCase {
  private static final List<String> CHAR_FILTERS = List.of("translit", "htmlStrip", "persian");

  private static final List<String> TOKENIZERS =
      List.of(
          "translit",
          "standard",
          "whitespace",
          "keyword",
          "letter",
          "classic",
          "nGram",
          "uax29UrlEmail");

  private static final List<String> TOKEN_FILTERS =
      List.of(
          "translit",
          "lowercase",
          "translitMatch",
          "asciiFolding",
          "stop",
          "porterStem",
          "reverseString",
          "keywordRepeat",
          "removeDuplicates",
          "cjkWidth",
          "decimalDigit",
          "arabicNormalization",
          "trim");

  public void testRandomChains() throws IOException {
    for (int i = 0; i < atLeast(40); i++) {
      RandomSettings each = RandomSettings.any(random());
      CustomAnalyzer.Builder builder = CustomAnalyzer.builder();
      for (String name : some(CHAR_FILTERS)) {
        builder.addCharFilter(name, args(name, each.settings()));
      }
      builder.withTokenizer(TOKENIZERS.get(random().nextInt(TOKENIZERS.size())));
      for (String name : some(TOKEN_FILTERS)) {
        builder.addTokenFilter(
            name, args(name, each.with("preserveOriginal", random().nextBoolean())));
      }
      try (Analyzer analyzer = builder.build()) {
        for (int round = 0; round < 10; round++) {
          // No lone surrogates here: some of Lucene's own components lose their offsets over them.
          String text = new BytesRef(each.texts().messy(80)).utf8ToString();
          try {
            checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), text);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(analyzer + " with " + each.about(text), e);
          }
        }
      }
    }
  }

  /** Picks some of the names, mostly with ours, in any order. */
  private static List<String> some(List<String> names) {
    List<String> picked = new ArrayList<>(names);
    picked.removeIf(name -> random().nextInt(4) >= (name.equals("translit") ? 3 : 1));
    Collections.shuffle(picked, random());
    return picked;
  }

  private static Map<String, String> args(String name, Map<String, Object> settings) {
    Map<String, String> args = new HashMap<>();
    if (name.equals("translit")) {
      settings.forEach((key, value) -> args.put(key, value.toString().replaceAll("^\\[|]$", "")));
    } else if (name.equals("translitMatch")) {
      args.put("lang", String.valueOf(settings.get("lang")));
      args.put("side", random().nextInt(4) == 0 ? "search" : "index");
    }
    return args;
  }
}
