// The JDK's answers, in the format that test/support/real-engines.ts describes.
import java.io.*;
import java.util.*;
import java.util.regex.*;
import static java.nio.charset.StandardCharsets.UTF_8;

public class Judge {
  /** In the order of their bits. */
  static final String LETTERS = "dixmLsucU";

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out);
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> out.println(answer(line.split("\t", -1))));
    out.flush();
  }

  static String answer(String[] fields) {
    int flags = fields[1].chars().map(letter -> 1 << LETTERS.indexOf(letter)).sum();
    Pattern pattern;
    try {
      pattern = Pattern.compile(text(fields[0]), flags);
    } catch (PatternSyntaxException error) {
      return "invalid";
    }
    StringJoiner answer = new StringJoiner("\t").add("valid");
    try {
      for (int at = 4; at < fields.length; at++) {
        String text = text(fields[at]);
        answer.add(matches(pattern.matcher(text))).add(replaced(pattern, flags, text, text(fields[2])));
        StringBuilder parts = new StringBuilder();
        for (String part : pattern.split(text, Integer.parseInt(fields[3]))) parts.append(hex(part)).append(',');
        answer.add(parts);
      }
    } catch (RuntimeException | StackOverflowError error) {
      return "valid";
    }
    return answer.toString();
  }

  static String matches(Matcher matcher) {
    StringJoiner all = new StringJoiner(" ");
    while (matcher.find()) {
      StringJoiner spans = new StringJoiner(",");
      for (int group = 0; group <= matcher.groupCount(); group++)
        spans.add(matcher.start(group) < 0 ? "" : matcher.start(group) + "-" + matcher.end(group));
      all.add(spans.toString());
    }
    return all.toString();
  }

  static String replaced(Pattern pattern, int flags, String text, String replacement) {
    try {
      // A replacement is read only once something matches, so it is tried on a pattern that always does.
      Pattern.compile("|" + pattern.pattern(), flags).matcher("").replaceFirst(replacement);
      return hex(pattern.matcher(text).replaceAll(replacement));
    } catch (IllegalArgumentException | IndexOutOfBoundsException error) {
      return "!";
    }
  }

  static String text(String hex) {
    return new String(HexFormat.of().parseHex(hex), UTF_8);
  }

  /** Half a surrogate pair has no UTF-8, and becomes U+FFFD. */
  static String hex(String text) {
    return HexFormat.of().formatHex(text.replaceAll("\\p{Cs}", "\ufffd").getBytes(UTF_8));
  }
}
