package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The macros whose value depends on where they stand: {@code __LINE__}, {@code __FILE__} and {@code __COUNTER__}. */
final class PlaceMacros {
    /** What {@code #line} has made of a file. It changes only the two macros: messages keep the real place. */
    private record Renumbering(int shift, String name) {}

    private final Map<String, Renumbering> renumbered = new HashMap<>();
    private int counter;

    /** Obeys {@code #line}, whose operands have been expanded. */
    void renumber(Position directive, List<Token> line) {
        if (line.isEmpty() || !line.get(0).text().matches("\\d{1,9}")) {
            throw directive.error("Expected a line number after #line.");
        }
        boolean named = line.size() > 1 && line.get(1).kind() == Token.Kind.STRING;
        int shift = Integer.parseInt(line.get(0).text()) - directive.line() - 1;
        String name =
                named ? Literals.bytes(line.get(1)) : renumbering(directive).name();
        renumbered.put(directive.file().name(), new Renumbering(shift, name));
    }

    private Renumbering renumbering(Position position) {
        return renumbered.getOrDefault(
                position.file().name(), new Renumbering(0, position.file().name()));
    }

    /** Any other token stays as it is. */
    Token expand(Token token) {
        Position position = token.position();
        return switch (token.text()) {
            case "__LINE__" ->
                Token.of(
                        Token.Kind.NUMBER,
                        Integer.toString(position.line() + renumbering(position).shift()),
                        position);
            case "__FILE__" -> Token.quote(renumbering(position).name(), position);
            case "__COUNTER__" -> Token.of(Token.Kind.NUMBER, Integer.toString(counter++), position);
            default -> token;
        };
    }
}
