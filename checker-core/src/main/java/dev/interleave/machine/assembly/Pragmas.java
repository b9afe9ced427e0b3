package dev.interleave.machine.assembly;

import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Word;
import java.util.ArrayList;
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
        List<String> lines = new ArrayList<>(file.text().lines().toList());
        for (int index = 0; index < lines.size(); index++) {
            Matcher pragma = PRAGMA.matcher(lines.get(index));
            if (pragma.lookingAt()) {
                Matcher word = WORD.matcher(lines.get(index)).region(pragma.start(1), pragma.end(1));
                while (word.find()) {
                    options.add(new Word(word.group(), new Position(file, index + 1, word.start() + 1)));
                }
                lines.set(index, " ".repeat(pragma.end()) + lines.get(index).substring(pragma.end()));
            }
        }
        return new Pragmas(options, options.isEmpty() ? file : new SourceFile(file.name(), String.join("\n", lines)));
    }

    /** The text to put before the code; empty if there are no options. */
    public static String print(List<String> options) {
        return options.isEmpty() ? "" : "#pragma interleave " + String.join(" ", options) + "\n\n";
    }
}
