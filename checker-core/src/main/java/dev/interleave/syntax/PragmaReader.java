package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import dev.interleave.source.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Obeys the pragmas {@code once}, {@code push_macro}, {@code pop_macro} and {@code interleave}, and no other. */
final class PragmaReader {
    private static final List<String> SECTIONS = List.of("critical", "remainder", "request");

    private final MacroExpander macros;
    private final Headers headers;
    private final Consumer<InputException> errors;
    private final List<Word> options = new ArrayList<>();

    PragmaReader(MacroExpander macros, Headers headers, Consumer<InputException> errors) {
        this.macros = macros;
        this.headers = headers;
        this.errors = errors;
    }

    /** The words of each {@code #pragma interleave --option} so far. */
    List<Word> options() {
        return options;
    }

    /** Gives the tokens that stand for the pragma in the text, which are none unless it marks a section. */
    List<Token> obey(Position position, List<Token> line) {
        if (!line.isEmpty() && line.get(0).is("once")) {
            headers.includeOnlyOnce(position.file());
        }
        if (line.size() > 2 && line.get(2).kind() == Token.Kind.STRING) {
            switch (line.get(0).text()) {
                case "push_macro" -> macros.table.save(Literals.bytes(line.get(2)));
                case "pop_macro" -> macros.table.restore(Literals.bytes(line.get(2)));
                default -> {}
            }
        }
        if (line.isEmpty() || !line.get(0).is("interleave")) {
            line.stream().limit(1).forEach(word -> PastedText.refuseDisguise(word, "interleave"::equals));
            return List.of();
        }
        List<Token> rest = line.subList(1, line.size());
        String text = Token.spell(rest);
        if (!rest.isEmpty() && SECTIONS.contains(rest.get(0).text())) {
            return section(position, rest);
        } else if (text.startsWith("-")) {
            addOptions(rest);
        } else {
            errors.accept(
                    position.error("Expected an option, 'critical', 'remainder' or 'request' after #pragma interleave."
                            + Lookalikes.advice(text)
                                    .map(advice -> " " + advice)
                                    .orElse(Spelling.suggestion(text, SECTIONS))));
        }
        return List.of();
    }

    private List<Token> section(Position position, List<Token> words) {
        List<Token> tokens = new ArrayList<>();
        tokens.add(Token.of(Token.Kind.PRAGMA, "#pragma interleave", position));
        tokens.add(words.get(0));
        tokens.addAll(macros.expand(words.subList(1, words.size())));
        tokens.add(Token.of(Token.Kind.END_OF_LINE, "", position));
        return tokens;
    }

    /** To C, {@code --buffer-size} is four tokens. */
    private void addOptions(List<Token> tokens) {
        for (int start = 0, end = 1; start < tokens.size(); end++) {
            if (end == tokens.size() || tokens.get(end).afterSpace()) {
                options.add(new Word(
                        Token.spell(tokens.subList(start, end)),
                        tokens.get(start).position()));
                start = end;
            }
        }
    }
}
