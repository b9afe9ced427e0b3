package dev.interleave.machine.assembly;

import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Word;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An assembly file's default options, which it gives in {@code #pragma interleave} lines as C does.
 *
 * @param code the file with those pragmas blank
 */
public record Pragmas(List<Word> options, SourceFile code) {
    private static final Pattern PRAGMA =
            Pattern.compile("(?U)[\\s\\p{Cf}]*#\\s*pragma[\\s\\p{Cf}]+interleave[\\s\\p{Cf}]+([^;\\v]*)");
    private static final Pattern WORD = Pattern.compile("(?U)[^\\s\\p{Cf}]+");

    public static Pragmas in(SourceFile file) {
        List<Word> options = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        Matcher pragma = PRAGMA.matcher("");
        Iterator<String> lines = file.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            int end = 0;
            if (pragma.reset(line).lookingAt()) {
                end = pragma.end();
                Matcher word = WORD.matcher(line).region(pragma.start(1), pragma.end(1));
                while (word.find()) {
                    options.add(new Word(word.group(), new Position(file, number, word.start() + 1)));
                }
            }
            code.append(" ".repeat(end)).append(line, end, line.length()).append('\n');
        }
        return new Pragmas(options, options.isEmpty() ? file : new SourceFile(file.name(), code.toString()));
    }

    /** The text to put before the code; empty if there are no options. */
    public static String print(List<String> options) {
        return options.isEmpty() ? "" : "#pragma interleave " + String.join(" ", options) + "\n\n";
    }
}
