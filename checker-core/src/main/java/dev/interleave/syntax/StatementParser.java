package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads C's statements. */
final class StatementParser {
    private final Parser parser;
    private final TokenCursor tokens;
    private final SectionParser sections;
    private final Deque<List<Statement.Case>> switches = new ArrayDeque<>();

    StatementParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.sections = new SectionParser(parser);
    }

    Statement.Block block() {
        Position start = tokens.expect("{").position();
        return parser.names.inScope(() -> {
            List<Statement> statements = new ArrayList<>();
            while (!tokens.at("}")) {
                if (tokens.atEnd()) {
                    throw tokens.expected("'}' to close the block from line " + start.line());
                }
                statements.add(parser.recovery.statement(() -> parser.nested(this::blockItem)));
            }
            return new Statement.Block(start, statements, tokens.next().position());
        });
    }

    /** The body of an {@code if} or a loop. Labels and marks stand alone in the tree, so they get a block here. */
    Statement statement() {
        Position start = tokens.position();
        List<Statement> statements = new ArrayList<>();
        boolean prefix;
        Statement last;
        do {
            boolean pragma = tokens.peek().kind() == Token.Kind.PRAGMA;
            last = parser.nested(this::blockItem);
            statements.add(last);
            prefix = last instanceof Statement.Label
                    || last instanceof Statement.Case
                    || (pragma && !(last instanceof Statement.Critical));
        } while (prefix);
        return statements.size() == 1 && !(last instanceof Declaration)
                ? last
                : new Statement.Block(start, statements, tokens.peek(-1).position());
    }

    private Statement blockItem() {
        Token token = tokens.peek();
        Position position = token.position();
        if (atStaticAssertion()) {
            return staticAssertion();
        }
        if (tokens.accept(";")) {
            return new Statement.Block(position, List.of(), position);
        }
        if (Keywords.isName(token) && tokens.peek(1).is(":")) {
            tokens.next();
            tokens.next();
            return new Statement.Label(position, token.text());
        }
        return switch (token.text()) {
            case "{" -> block();
            case "if" -> ifStatement();
            case "while" -> whileLoop();
            case "do" -> doLoop();
            case "for" -> parser.names.inScope(this::forLoop);
            case "switch" -> switchStatement();
            case "case", "default" -> caseLabel();
            case "break" -> ended(new Statement.Break(tokens.next().position()));
            case "continue" -> ended(new Statement.Continue(tokens.next().position()));
            case "goto" ->
                ended(new Statement.Goto(
                        tokens.next().position(), tokens.expectName("a label").text()));
            case "return" -> ended(new Statement.Return(tokens.next().position(), optionalExpression(";")));
            case "asm", "__asm", "__asm__" -> inlineAssembly();
            default -> sections.statement().orElseGet(this::simpleStatement);
        };
    }

    boolean atStaticAssertion() {
        return tokens.at("_Static_assert") || tokens.at("static_assert");
    }

    StaticAssertion staticAssertion() {
        Position position = tokens.next().position();
        tokens.expect("(");
        Expression condition = parser.expressions.conditional();
        if (tokens.accept(",")) {
            parser.expressions.conditional();
        }
        tokens.expect(")");
        tokens.expect(";");
        return new StaticAssertion(position, condition);
    }

    private Statement simpleStatement() {
        tokens.accept("__extension__");
        return parser.specifiers.startsDeclaration()
                ? localDeclaration()
                : ended(new Statement.Evaluate(tokens.position(), parser.expressions.expression()));
    }

    private Statement localDeclaration() {
        int cleanups = parser.specifiers.cleanups();
        Declaration declaration = parser.declarations.declaration();
        return parser.specifiers.cleanups() == cleanups
                ? declaration
                : new Statement.Unsupported(declaration.position(), "The attribute 'cleanup'");
    }

    private Statement ended(Statement statement) {
        tokens.expect(";");
        return statement;
    }

    private @Nullable Expression optionalExpression(String terminator) {
        return tokens.at(terminator) ? null : parser.expressions.expression();
    }

    private Statement ifStatement() {
        Position position = tokens.next().position();
        Expression condition = parser.expressions.parenthesized();
        Statement then = statement();
        return new Statement.If(position, condition, then, tokens.accept("else") ? statement() : null);
    }

    private Statement whileLoop() {
        Position position = tokens.next().position();
        Expression condition = parser.expressions.parenthesized();
        return new Statement.Loop(position, condition, null, statement(), true);
    }

    private Statement doLoop() {
        Position position = tokens.next().position();
        Statement body = statement();
        tokens.expect("while");
        return ended(new Statement.Loop(position, parser.expressions.parenthesized(), null, body, false));
    }

    private Statement forLoop() {
        Position position = tokens.next().position();
        tokens.expect("(");
        List<Statement> statements = new ArrayList<>();
        if (!tokens.accept(";")) {
            statements.add(simpleStatement());
        }
        Expression condition = optionalExpression(";");
        tokens.expect(";");
        Expression step = optionalExpression(")");
        tokens.expect(")");
        statements.add(new Statement.Loop(position, condition, step, statement(), true));
        return new Statement.Block(position, statements, tokens.peek(-1).position());
    }

    private Statement switchStatement() {
        Position position = tokens.next().position();
        Expression subject = parser.expressions.parenthesized();
        switches.push(new ArrayList<>());
        try {
            return new Statement.Switch(position, subject, statement(), switches.getFirst());
        } finally {
            switches.pop();
        }
    }

    private Statement caseLabel() {
        Token keyword = tokens.next();
        if (switches.isEmpty()) {
            throw keyword.position().error("'" + keyword.text() + "' must be inside a switch.");
        }
        Expression value = keyword.is("case") ? parser.expressions.conditional() : null;
        Expression last = value != null && tokens.accept("...") ? parser.expressions.conditional() : null;
        tokens.expect(":");
        Statement.Case label = new Statement.Case(keyword.position(), value, last);
        switches.getFirst().add(label);
        return label;
    }

    private Statement inlineAssembly() {
        Position position = tokens.next().position();
        while (tokens.peek().isWord()) {
            tokens.next();
        }
        StringBuilder template = new StringBuilder();
        for (int at = 1; tokens.peek(at).kind() == Token.Kind.STRING; at++) {
            template.append(Literals.bytes(tokens.peek(at)));
        }
        tokens.skipParentheses();
        return ended(new Statement.InlineAssembly(position, template.toString()));
    }
}
