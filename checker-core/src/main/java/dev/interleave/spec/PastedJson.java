package dev.interleave.spec;

import dev.interleave.source.Errors;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.Iterator;
import java.util.Optional;

/** JSON that has been through a slide or a word processor. */
final class PastedJson {
    private PastedJson() {}

    /**
     * The text with a plain space for each odd or invisible one between its values.
     *
     * @throws dev.interleave.InputException on each line where a look-alike stands for one of JSON's signs
     */
    static String plain(SourceFile file) {
        if (file.text().chars().allMatch(character -> character < 0x80)) {
            return file.text();
        }
        return Errors.collect(errors -> {
            StringBuilder text = new StringBuilder();
            int number = 1;
            // No string goes past the end of a line.
            for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); number++) {
                text.append(number == 1 ? "" : "\n").append(plain(lines.next().toCharArray(), file, number, errors));
            }
            return text.toString();
        });
    }

    private static String plain(char[] line, SourceFile file, int number, Errors errors) {
        boolean inString = false;
        int lookalike = -1;
        int curlyQuote = -1;
        for (int at = 0; at < line.length && lookalike < 0; at++) {
            char character = line[at];
            if (character == '"') {
                inString = !inString;
            } else if (inString && character == '\\') {
                at++;
            } else if (inString) {
                boolean first =
                        curlyQuote < 0 && Lookalikes.replacement(character).equals(Optional.of("\""));
                curlyQuote = first ? at : curlyQuote;
            } else if (Lookalikes.isSpace(character) || Lookalikes.isInvisible(character)) {
                line[at] = ' ';
            } else if (Lookalikes.replacement(character).isPresent()) {
                lookalike = at;
            }
        }
        // Inside a string, a curly quote is at fault only if the straight ones do not pair up.
        int fault = lookalike >= 0 ? lookalike : inString ? curlyQuote : -1;
        if (fault >= 0) {
            errors.add(new Position(file, number, fault + 1)
                    .error(Lookalikes.advice(String.valueOf(line[fault])).orElseThrow()));
        }
        return new String(line);
    }
}
