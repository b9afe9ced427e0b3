package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Errors;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes on after a syntax error, at the next statement or definition. When in doubt it skips more and says less. */
final class Recovery {
    /** After one of these, the statement that seemed to end goes on. */
    private static final Set<String> CONTINUATIONS = Set.of("else", "{", ";", ",", ")");

    private final Parser parser;
    private final TokenCursor tokens;

    /** The macros that were used where an error is. One of them may be its cause, and so of the next. */
    private final Set<String> suspectMacros = new HashSet<>();

    /** Null while the first error ends the parsing. */
    private @Nullable Errors errors;

    private Predicate<TokenCursor> doubtsBraces = cursor -> false;

    /** Where parsing went on after the last error. */
    private int resumed = -1;

    Recovery(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    void reportTo(Errors errors, BraceRepair braces) {
        this.errors = errors;
        this.doubtsBraces = braces::isInDoubtAt;
        tokens.recoverWith(this);
    }

    Statement statement(Supplier<Statement> reader) {
        int start = tokens.index();
        try {
            return reader.get();
        } catch (InputException error) {
            return recover(start, error);
        }
    }

    void definition(List<Definition> definitions, Consumer<List<Definition>> reader) {
        int start = tokens.index();
        try {
            reader.accept(definitions);
        } catch (InputException error) {
            definitions.add(recover(start, error));
        }
    }

    /** Reports a missing token, and tells whether what follows is so plain that parsing can go on without it. */
    boolean supplies(String missing, InputException error) {
        Token next = tokens.peek();
        boolean plain = missing.equals(";")
                ? tokens.startsLine(0) && (next.isWord() || next.is("}") || tokens.atEnd())
                : missing.equals(")") && next.is("{");
        int start = Math.max(resumed, tokens.index() + tokens.statementStart(0));
        if (!plain || errors == null || tokens.bookNotation().isPresent()) {
            return false;
        }
        report(errors, start, tokens.index() - 1, error);
        resumed = tokens.index();
        return true;
    }

    private Unreadable recover(int start, InputException error) {
        if (errors == null || tokens.atEnd() || doubtsBraces.test(tokens) || isInOtherNotation()) {

            errors = null;
            throw error;
        }
        int fault = tokens.index();
        // Not even its first word makes sense, so it is the rest of what was skipped.
        if (fault != resumed
                || tokens.peek().kind() == Token.Kind.INVALID
                || tokens.bookNotation().isPresent()) {
            report(errors, start, fault, error);
        }
        boolean lacksName = lacksName(start);
        tokens.moveTo(start);
        boolean declares = parser.specifiers.startsDeclaration() || tokens.at("monitor");
        // In "void f(); { ... }" the fault is in what came before.
        int first = tokens.at("{") && start > 0 ? start + tokens.statementStart(-1) : start;
        skipPast(fault);
        resumed = tokens.index();
        List<Token> skipped = tokens.between(first, resumed);
        Unreadable text = Unreadable.of(skipped, error, declares, lacksName, parser.names);
        if (skipped.get(0).is("typedef") && Keywords.isName(tokens.peek(-2))) {
            parser.names.declare(tokens.peek(-2).text(), true);
        }
        return text;
    }

    /** Whether the cursor is where a declared name belongs. A parameter's does not matter, since its function is skipped. */
    private boolean lacksName(int start) {
        return !Keywords.isName(tokens.peek())
                && (parser.specifiers.startsType(-1)
                        || Set.of("*", ",", "{", "monitor")
                                .contains(tokens.peek(-1).text()))
                && tokens.between(start, tokens.index()).stream()
                                .mapToInt(token -> token.is("(") ? 1 : token.is(")") ? -1 : 0)
                                .sum()
                        == 0;
    }

    /** A directive without its # counts too: nobody knows what it would have defined. */
    private boolean isInOtherNotation() {
        Token first = tokens.peek(tokens.statementStart(0));
        return first.is("include")
                || first.is("define")
                || tokens.bookNotation()
                        .map(Token::text)
                        .filter(BookNotation::isStructure)
                        .isPresent();
    }

    private void report(Errors errors, int start, int fault, InputException error) {
        List<Token> read = tokens.between(Math.max(start, tokens.index() + tokens.statementStart(0) - 1), fault + 1);
        boolean follows = read.stream().anyMatch(token -> !Collections.disjoint(token.macros(), suspectMacros))
                || errors.isMuted(tokens.peek(start - tokens.index()).position());
        if (!follows || errors.isEmpty()) {
            errors.add(error);
        }
        read.forEach(token -> suspectMacros.addAll(token.macros()));
        errors.mute(tokens.peek(fault - tokens.index()).position());
    }

    /** Skips to the end of the statement at the cursor, which ends a line, or else to the end of its block. */
    private void skipPast(int fault) {
        int start = tokens.index();
        boolean awaitsWhile = tokens.at("do");
        int depth = 0;
        int clauses = 0;
        while (!tokens.atEnd() && !(depth == 0 && tokens.at("}") && tokens.index() > start)) {
            Token token = tokens.next();
            depth = Math.max(0, depth + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
            awaitsWhile &= depth > 0 || !token.is("while");
            boolean ends = token.is("}") || (token.is(";") && clauses == 0);
            clauses = token.is("for") ? 2 : token.is(";") ? Math.max(0, clauses - 1) : token.is("{") ? 0 : clauses;
            boolean goesOn = CONTINUATIONS.contains(tokens.peek().text()) || (awaitsWhile && tokens.at("while"));
            if (ends && depth == 0 && tokens.index() >= fault && tokens.startsLine(0) && !goesOn) {
                return;
            }
        }
    }
}
