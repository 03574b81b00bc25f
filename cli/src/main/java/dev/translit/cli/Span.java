package dev.translit.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The chars {@code [start, end)} of a text. */
record Span(int start, int end) {
  String of(String text) {
    return text.substring(start, end);
  }

  /** Returns spans in order, joining those that overlap or whose gap in the text {@code joins}. */
  static List<Span> merge(List<Span> spans, String text, Predicate<String> joins) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null
          && (span.start <= last.end || joins.test(text.substring(last.end, span.start)))) {
        merged.set(merged.size() - 1, new Span(last.start, Math.max(last.end, span.end)));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }
}
