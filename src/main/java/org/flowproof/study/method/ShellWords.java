package org.flowproof.study.method;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowproof.shop.BadInputException;

/** The quoting rules of a POSIX shell, without any of its expansions. */
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

    private ShellWords() {}

    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        int at = 0;
        while (at < command.length()) {
            char next = command.charAt(at++);
            if (next == '\\' && at < command.length() && escapes(quote, command.charAt(at))) {
                word.append(command.charAt(at++));
                inWord = true;
            } else if (quote != 0 && next == quote) {
                quote = 0;
            } else if (quote != 0) {
                word.append(next);
            } else if (next == '\'' || next == '"') {
                quote = next;
                inWord = true;
            } else if ("|&;<>".indexOf(next) >= 0) {
                throw new BadInputException("the command " + command + " holds a '" + next
                        + "', but no shell runs it; put it in a script, or in quotes after sh -c");
            } else if (!Character.isWhitespace(next)) {
                word.append(next);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
        }
        if (quote != 0) {
            throw new BadInputException("the command " + command + " lacks a closing " + quote);
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    private static boolean escapes(char quote, char following) {
        return quote == 0 || (quote == '"' && "\"\\$`".indexOf(following) >= 0);
    }
}
