package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a missing or surplus brace by the indentation around it, and mends the tokens. A parser would notice it much
 * later, and misread everything in between. Indentation counts only in a file whose braces do not match.
 */
final class BraceRepair {
    private static final int TAB = 8;

    /** A line that begins a statement, or the brace that opens a block, by its index in {@link #mended}. */
    private record Mark(int index, int indent) {}

    /** A brace that was added or left out, and the places whose meaning depends on that guess. */
    private record Fault(InputException error, List<Position> around) {}

    private final TokenCursor tokens;
    private final int unmatched;
    private final List<Token> mended = new ArrayList<>();
    private final Deque<Mark> open = new ArrayDeque<>();
    private final Deque<Mark> lines = new ArrayDeque<>();
    private final List<Fault> missing = new ArrayList<>();
    private final List<Fault> surplus = new ArrayList<>();
    private int lastSurplus = -1;
    private int parentheses;

    private BraceRepair(TokenCursor tokens, int unmatched) {
        this.tokens = tokens;
        this.unmatched = unmatched;
    }

    /** Empty if the braces do not match and the indentation does not say why. */
    static Optional<BraceRepair> of(List<Token> tokens, SourceFile file) {
        // The functions of a monitor are in a block, wherever they begin.
        boolean hasMonitor = tokens.stream().anyMatch(token -> token.is("monitor"));
        int unmatched = unmatched(TokenCursor.ofFile(tokens, file), !hasMonitor);
        BraceRepair repair = new BraceRepair(TokenCursor.ofFile(tokens, file), unmatched);
        if (unmatched == 0) {
            repair.mended.addAll(tokens);
            return Optional.of(repair);
        }
        return unmatched <= Errors.MOST && repair.explainsAll() ? Optional.of(repair) : Optional.empty();
    }

    List<Token> tokens() {
        return mended;
    }

    void reportMissing(Errors errors) {
        report(missing, errors);
    }

    /** Comes after parsing, because an error before such a brace may well be the loss of its partner. */
    void reportSurplus(Errors errors) {
        report(surplus, errors);
        if (!surplus.isEmpty()) {
            // Nobody knows where its block was meant to begin, and so which names are in scope.
            errors.requireNone();
        }
    }

    private static void report(List<Fault> faults, Errors errors) {
        for (Fault fault : faults) {
            errors.add(fault.error());
            fault.around().forEach(errors::mute);
        }
    }

    /** Whether a syntax error at the cursor, which is over the mended tokens, suggests that the repair is wrong. */
    boolean isInDoubtAt(TokenCursor cursor) {
        return cursor.index() <= lastSurplus
                || missing.stream().flatMap(fault -> fault.around().stream()).anyMatch(cursor.position()::isOnLineOf);
    }

    private static int unmatched(TokenCursor tokens, boolean byDefinition) {
        int depth = 0;
        int unmatched = 0;
        for (; !tokens.atEnd(); tokens.next()) {
            if (depth > 0 && byDefinition && startsDefinition(tokens)) {
                unmatched += depth;
                depth = 0;
            }
            if (tokens.at("}") && depth == 0) {
                unmatched++;
            } else {
                depth += tokens.at("{") ? 1 : tokens.at("}") ? -1 : 0;
            }
        }
        return depth + unmatched;
    }

    /** Whether a thread or a function begins at the margin. Then no block is open, even if later ones make up the count. */
    private static boolean startsDefinition(TokenCursor tokens) {
        if (tokens.position().column() > 1
                || !(tokens.at("thread")
                        || Keywords.BASIC_TYPES.contains(tokens.peek().text()))) {
            return false;
        }
        int name = tokens.peek(1).is("*") ? 2 : 1;
        int body = tokens.peek(name + 1).is("(") ? tokens.afterParentheses(name + 1) : name + 1;
        return Keywords.isName(tokens.peek(name)) && tokens.peek(body).is("{");
    }

    private boolean explainsAll() {
        for (; !tokens.atEnd() && missing.size() + surplus.size() <= unmatched; tokens.next()) {
            read(tokens.peek());
        }
        while (!open.isEmpty()) {
            addClosing();
        }
        return missing.size() + surplus.size() == unmatched;
    }

    private void read(Token token) {
        boolean leads = tokens.startsLine(0) && (parentheses <= 0 || token.is("}")) && !atLabel();
        int indent =
                leads ? indent(token) : lines.isEmpty() ? 0 : lines.getFirst().indent();
        while (leads && !open.isEmpty() && indent < open.getFirst().indent() + (token.is("}") ? 0 : 1)) {
            addClosing();
        }
        if (token.is("}")) {
            if (leads ? !open.isEmpty() && indent == open.getFirst().indent() : closesWithinLine()) {
                open.pop();
            } else if (!leads || !addOpening(indent)) {
                surplus.add(
                        new Fault(token.position().error("This '}' has no '{' before it."), List.of(token.position())));
                lastSurplus = mended.size();
                return;
            }
        } else if (token.is("{")) {
            open.push(new Mark(mended.size(), indent));
        }
        if (leads) {
            lines.push(new Mark(mended.size(), indent));
        }
        boolean ends = token.is("{") || token.is("}") || (token.is(";") && tokens.startsLine(1));
        parentheses = ends ? 0 : parentheses + (token.is("(") ? 1 : token.is(")") ? -1 : 0);
        mended.add(token);
    }

    /** Labels are often indented less than their block. */
    private boolean atLabel() {
        return tokens.at("case") || tokens.peek(1).is(":");
    }

    /** Whether a brace in the middle of a line closes the open block: it is short, or the next line is outside it. */
    private boolean closesWithinLine() {
        if (open.isEmpty()) {
            return false;
        }
        if (mended.get(open.getFirst().index()).position().isOnLineOf(tokens.position())) {
            return true;
        }
        int ahead = 1;
        while (!tokens.startsLine(ahead)) {
            ahead++;
        }
        Token next = tokens.peek(ahead);
        return next.kind() == Token.Kind.END_OF_FILE
                || indent(next) < open.getFirst().indent() + (next.is("}") ? 0 : 1);
    }

    private void addClosing() {
        Position start = mended.get(open.pop().index()).position();
        Token last = mended.get(mended.size() - 1);
        Position place = last.position().isOnLineOf(start) ? last.end() : tokens.position();
        fault(
                place,
                "Expected '}' to close the block from line " + start.line() + ", but found "
                        + tokens.peek().describe() + ".",
                start,
                last.position(),
                tokens.position());
        mended.add(Token.of(Token.Kind.SYMBOL, "}", last.position()));
    }

    /** Opens a block after the line that the brace at the cursor is aligned with, if that line can head one. */
    private boolean addOpening(int indent) {
        int end = mended.size();
        while (!lines.isEmpty() && lines.getFirst().indent() > indent) {
            end = lines.pop().index();
        }
        if (lines.isEmpty()
                || lines.getFirst().indent() < indent
                || Set.of(";", "{", "}").contains(mended.get(end - 1).text())) {
            return false;
        }
        Position place = mended.get(end - 1).end();
        fault(
                place,
                "Expected '{' to open the block that ends on line "
                        + tokens.position().line() + ".",
                place);
        mended.add(end, Token.of(Token.Kind.SYMBOL, "{", place));
        return true;
    }

    private void fault(Position place, String message, Position... around) {
        missing.add(new Fault(place.error(message), List.of(around)));
    }

    private static int indent(Token token) {
        String line = token.position().file().line(token.position().line());
        int width = 0;
        for (int i = 0; i < line.length() && Lookalikes.isSpace(line.charAt(i)); i++) {
            width += line.charAt(i) == '\t' ? TAB - width % TAB : 1;
        }
        return width;
    }
}
