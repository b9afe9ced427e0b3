package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Position;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A statement or definition with a syntax error, which has been reported. Its names must not cause more.
 *
 * @param declared the names that it seems to declare, and its tags, as in {@code struct node}
 * @param mentioned those that it may declare, if nothing else does
 * @param lacksName whether a name is missing from a declaration, so that any name may be the one
 */
public record Unreadable(
        Position position, InputException error, Set<String> declared, Set<String> mentioned, boolean lacksName)
        implements Definition, Statement {
    /** @param declares whether the text begins like a declaration */
    static Unreadable of(
            List<Token> text, InputException error, boolean declares, boolean lacksName, DeclaredNames names) {
        Set<String> declared = new HashSet<>();
        Set<String> mentioned = new HashSet<>();
        boolean hasBody = text.stream().anyMatch(token -> token.is("{"));
        // Only an enum's names outlast their braces.
        boolean hasStatements = text.subList(0, text.size() - 1).stream().anyMatch(token -> token.is(";"));
        int braces = 0;
        int brackets = 0;
        boolean afterType = false;
        for (Token token : text) {
            braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            brackets += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            String name = token.text();
            if (Keywords.isName(token) && !names.isType(name) && (braces == 0 || !hasStatements)) {
                (declares && afterType && brackets == 0 ? declared : mentioned).add(name);
                if (hasBody) {
                    declared.add("struct " + name);
                }
            }
            afterType = token.isWord() || token.is("*") || token.is(",");
        }
        boolean nameless = declared.stream().allMatch(name -> name.startsWith("struct "));
        return new Unreadable(text.get(0).position(), error, declared, mentioned, declares && (lacksName || nameless));
    }
}
