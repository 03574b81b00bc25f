package dev.translit.internal.romanize.alphabet;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.Spelling;
import dev.translit.internal.unicode.Composition;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table of letters and context rules, compiled for lookup by code point.
 *
 * <pre>
 * &#64;class vowel аеёиоуыэюя
 * &#64;silent ՞            # gives nothing, and contexts look through it
 * е    ye   ^_         # at the start of a word; _$ is its end
 * е    ye   {vowel}_   # after a vowel; {!vowel} is anything else, the edge too
 * е    e
 * зг   zgh
 * [ѡѻ] o               # each of these letters; {vowel} here is each of a class
 * [бв] &amp;&amp;   _ъ         # for a set or class, &amp; is the letter's own output
 * </pre>
 *
 * <p>The longest rule that fits wins, and among equals the first. Rules are in lower case; a row
 * for a capital overrides the derived one. An accented letter with no rule counts as its base
 * letter. A rule with {@code &} still holds where a profile overrides the letter. With {@code @case
 * ignore} the output is always as written.
 */
public final class Alphabet {
  private static final int PAGE_BITS = 7;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** Planes 0 and 1 hold every alphabet. */
  private static final int LIMIT = 0x20000;

  private static final @Nullable Letter[] UNFILLED = new Letter[PAGE_SIZE];

  private final Map<Integer, List<Rule>> rules = new HashMap<>();
  private final Map<Integer, Long> classes = new HashMap<>();
  private final Set<Integer> laterLetters = new HashSet<>();
  private final ContextBits contextBits = new ContextBits();
  private final String silent;
  private final int caseMask;
  private final boolean signed;

  /** Filled on first use. A race only builds a letter twice: a letter's fields are final. */
  private final @Nullable Letter[][] pages = new Letter[LIMIT >> PAGE_BITS][];

  private final Letter beyond =
      new Letter(LIMIT, 0, 0, false, true, false, List.of(), null, contextBits);
  private final boolean bitsDecide;

  /** What the edge of a word passes, as {@link Letter#passes}. */
  public final long edgePasses;

  /** Compiles a table; {@code signed} says whether its outputs are those of an abugida. */
  public Alphabet(Table table, boolean signed) {
    this.signed = signed;
    Arrays.fill(pages, UNFILLED);
    caseMask = table.value("case", "").equals("ignore") ? 0 : Unicode.UPPER | Unicode.LOWER;
    silent = table.value("silent", "").replace(" ", "");
    List<String> classNames = new ArrayList<>();
    Map<String, String> members = new HashMap<>();
    for (Row row : table.directives("class")) {
      if (!classNames.contains(row.cell(1))) {
        if (classNames.size() == Long.SIZE) {
          throw row.error("a table has at most " + Long.SIZE + " classes");
        }
        String letters = String.join("", row.from(2));
        members.put(row.cell(1), letters);
        for (int member : Rule.codePoints(letters)) {
          classes.put(member, classes.getOrDefault(member, 0L) | 1L << classNames.size());
        }
        classNames.add(row.cell(1));
      }
    }
    for (Row row : table.rows()) {
      String set = setOf(row, members);
      if (set == null) {
        add(new Rule(Rule.codePoints(row.cell(0)), false, row, signed, classNames, contextBits));
      } else {
        for (int letter : Rule.codePoints(set)) {
          add(new Rule(new int[] {letter}, true, row, signed, classNames, contextBits));
        }
      }
    }
    edgePasses = contextBits.passedBy(null);
    bitsDecide = contextBits.isExact();
  }

  /** Returns the letters of a row that begins with a set or a class. */
  private static @Nullable String setOf(Row row, Map<String, String> members) {
    String from = row.cell(0);
    if (from.length() < 3 || (from.charAt(0) != '[' && from.charAt(0) != '{')) {
      return null;
    }
    String inside = from.substring(1, from.length() - 1);
    String letters = from.charAt(0) == '[' ? inside : members.get(inside);
    if (letters == null) {
      throw row.error("unknown class " + from + "; the classes are " + members.keySet());
    }
    return letters;
  }

  /** Returns what the table says of a code point. */
  public Letter letter(int codePoint) {
    if (codePoint >= LIMIT) {
      return beyond;
    }
    Letter letter = pages[codePoint >> PAGE_BITS][codePoint & (PAGE_SIZE - 1)];
    return letter != null ? letter : fill(codePoint);
  }

  /** As {@code Romanizer.listSpellings}. An inherent vowel is listed both written and not. */
  public void listSpellings(int codePoint, BiConsumer<String, String> rows) {
    Letter letter = compile(codePoint);
    String first = Character.toString(codePoint);
    Spelling plain = letter.plain == null && letter.attached ? Spelling.EMPTY : letter.plain;
    if (plain != null) {
      list(first, plain, rows);
    }
    for (Rule rule : letter.rules) {
      list(first.concat(new String(rule.from, 1, rule.from.length - 1)), rule.to, rows);
    }
  }

  private static void list(String letters, Spelling to, BiConsumer<String, String> rows) {
    rows.accept(letters, to.text);
    rows.accept(letters, to.text.substring(0, to.length - to.carriesVowel));
  }

  private Letter fill(int codePoint) {
    @Nullable Letter[] page = pages[codePoint >> PAGE_BITS];
    if (page == UNFILLED) {
      page = new Letter[PAGE_SIZE];
      pages[codePoint >> PAGE_BITS] = page;
    }
    Letter letter = compile(codePoint);
    page[codePoint & (PAGE_SIZE - 1)] = letter;
    return letter;
  }

  /** Returns the rule for the letter at {@code at}, given what its neighbours pass, if any fits. */
  public @Nullable Rule find(
      Letter letter, long previous, long following, char[] text, int start, int at, int end) {
    for (Rule rule : letter.rules) {
      if (rule.mayApply(previous, following)
          && ((bitsDecide && rule.looksAtNeighboursOnly()) || fits(rule, text, start, at, end))) {
        return rule;
      }
    }
    return null;
  }

  /** Returns where a rule's letters end, if the first ends at {@code next}; -1 if others follow. */
  public int endOf(Rule rule, char[] text, int next, int end) {
    int ruleEnd = next;
    for (int k = 1; k < rule.from.length; k++) {
      int i = skipForward(text, ruleEnd, end);
      if (i == end || letterAt(text, i, end).id != rule.from[k]) {
        return -1;
      }
      ruleEnd = after(text, i, end);
    }
    return ruleEnd;
  }

  private boolean fits(Rule rule, char[] text, int start, int at, int end) {
    int ruleEnd = endOf(rule, text, after(text, at, end), end);
    if (ruleEnd < 0) {
      return false;
    }
    int i = at;
    for (Rule.Test test : rule.before) {
      i = previous(text, start, i);
      if (!test.accepts(i < start ? null : letterAt(text, i, end))) {
        return false;
      }
    }
    i = ruleEnd;
    for (Rule.Test test : rule.after) {
      i = skipForward(text, i, end);
      if (!test.accepts(i == end ? null : letterAt(text, i, end))) {
        return false;
      }
      i = i == end ? end : after(text, i, end);
    }
    return true;
  }

  /** Returns the first letter from {@code from} on, or null at the edge of the word. */
  @Nullable Letter following(char[] text, int from, int end) {
    for (int i = from; i < end; i = after(text, i, end)) {
      Letter letter = letterAt(text, i, end);
      if (!letter.transparent) {
        return letter;
      }
    }
    return null;
  }

  /** Returns where the first letter from {@code from} on begins, or {@code end}. */
  int skipForward(char[] text, int from, int end) {
    int i = from;
    while (i < end && letterAt(text, i, end).transparent) {
      i = after(text, i, end);
    }
    return i;
  }

  /** Returns where the letter before {@code from} begins, or less than {@code start}. */
  public int previous(char[] text, int start, int from) {
    for (int i = from; i > start; ) {
      int c = Character.codePointBefore(text, i, start);
      i -= Character.charCount(c);
      if (!letter(c).transparent) {
        return i;
      }
    }
    return start - 1;
  }

  /** Returns the letter at an index. */
  public Letter letterAt(char[] text, int index, int end) {
    return letter(Character.codePointAt(text, index, end));
  }

  static int after(char[] text, int index, int end) {
    return index + Character.charCount(Character.codePointAt(text, index, end));
  }

  /** Returns the {@link Letter#passes} of the next letter, or those of the edge. */
  public long passesAt(char[] text, int index, int end) {
    Letter letter = following(text, index, end);
    return letter == null ? edgePasses : letter.passes;
  }

  private void add(Rule rule) {
    List<Rule> siblings = rules.get(rule.from[0]);
    if (siblings == null) {
      siblings = new ArrayList<>();
      rules.put(rule.from[0], siblings);
    }
    int at = 0;
    while (at < siblings.size() && siblings.get(at).from.length >= rule.from.length) {
      at++;
    }
    siblings.add(at, rule);
    for (int i = 1; i < rule.from.length; i++) {
      laterLetters.add(rule.from[i]);
    }
  }

  private boolean isNamed(int codePoint) {
    return rules.containsKey(codePoint) || laterLetters.contains(codePoint);
  }

  private Letter compile(int codePoint) {
    int properties = Unicode.properties(codePoint);
    boolean attached = (properties & (Unicode.MARK | Unicode.IGNORABLE)) != 0;
    if (silent.indexOf(codePoint) >= 0) {
      return new Letter(
          codePoint, 0, 0, attached, true, false, List.of(), Spelling.EMPTY, contextBits);
    }
    int id = identify(codePoint);
    List<Rule> conditional = new ArrayList<>();
    String plain = null;
    for (Rule rule : rules.getOrDefault(id, List.of())) {
      if (plain == null && rule.isPlain()) {
        plain = rule.cell;
      } else if (plain == null || rule.echoes) {
        conditional.add(rule);
      }
    }
    if (plain == null && id < 0x80) {
      plain = String.valueOf((char) id);
    }
    for (int i = 0; i < conditional.size(); i++) {
      if (plain != null && conditional.get(i).echoes) {
        conditional.set(i, conditional.get(i).echoing(plain, signed));
      }
    }
    boolean transparent = attached && !isNamed(id);
    long memberOf = classes.getOrDefault(id, 0L);
    int letterCase = (codePoint == 'ß' ? Letter.EITHER_CASE : properties) & caseMask;
    boolean edge =
        memberOf == 0
            && (Unicode.scriptIn(properties).hasLetters() || codePoint == '"')
            && (properties & (Unicode.LETTER | Unicode.MARK)) == 0;
    Spelling own = plain == null ? null : Spelling.of(plain, signed);
    return new Letter(
        id, memberOf, letterCase, attached, transparent, edge, conditional, own, contextBits);
  }

  /** Returns the nearest form of a code point that the table names, or else its plainest. */
  private int identify(int codePoint) {
    if (isNamed(codePoint)) {
      return codePoint;
    }
    int lower = Unicode.toLower(codePoint);
    if (lower != codePoint) {
      return identify(lower);
    }
    int base = Unicode.is(codePoint, Unicode.LETTER) ? Composition.base(codePoint) : codePoint;
    return base == codePoint ? codePoint : identify(base);
  }
}
