package dev.interleave.syntax;

import dev.interleave.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Evaluates the condition of an {@code #if}. */
final class IfCondition {
    private IfCondition() {}

    /** A name that is no macro counts as 0, which for a {@code param} would be a silent wrong answer. */
    static boolean holds(Token directive, List<Token> line, MacroExpander macros, Set<String> parameters) {
        List<Token> tokens = new ArrayList<>();
        for (Token token :
                resolveDefined(directive, macros.expandCondition(resolveDefined(directive, line, macros)), macros)) {
            if (parameters.contains(token.text())) {
                throw token.position().error("#if cannot see the param " + token.text() + ". Write a plain 'if'.");
            }
            PastedText.refuseDisguise(token, name -> parameters.contains(name) || macros.table.isDefined(name));
            Macro constant = token.isWord() ? macros.table.libraryConstant(token.text()) : null;
            for (Token part : constant == null ? List.of(token) : constant.body()) {
                tokens.add(new Token(part.kind(), part.text(), token.position(), false, true, token.macros()));
            }
        }
        if (tokens.size() > Limits.TOKENS_IN_CONDITION) {
            throw directive.position().beyond(Limits.TOKENS_IN_CONDITION, "This condition has more than %s tokens.");
        }
        tokens.replaceAll(it -> it.isWord() ? truth(it.is("true") || it.is("TRUE"), it) : widened(it));
        return value(new Parser(TokenCursor.ofLine(tokens, directive.position()), Set.of()).wholeExpression()) != 0;
    }

    private static List<Token> resolveDefined(Token directive, List<Token> line, MacroExpander macros) {
        TokenCursor tokens = TokenCursor.ofLine(line, directive.position());
        List<Token> resolved = new ArrayList<>();
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            if (token.is("defined")) {
                boolean parenthesized = tokens.accept("(");
                PastedText.refuseDisguise(tokens.peek(), macros.table::isDefined);
                token = truth(
                        macros.table.isDefined(
                                tokens.expectWord("a macro's name").text()),
                        token);
                if (parenthesized) {
                    tokens.expect(")");
                }
            }
            resolved.add(token);
        }
        return resolved;
    }

    /** {@code 0xFFFFFFFF} is unsigned in C, but not here. */
    private static Token widened(Token token) {
        return token.text().matches("0[xX]?\\p{XDigit}+")
                ? Token.of(token.kind(), token.text() + "L", token.position())
                : token;
    }

    private static Token truth(boolean value, Token place) {
        return Token.of(Token.Kind.NUMBER, value ? "1" : "0", place.position());
    }

    /** Everything is computed in 64 bits, unsigned if an operand is. */
    private static boolean isUnsigned(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral literal) {
            return literal.unsigned();
        } else if (expression instanceof Expression.Unary unary) {
            return isUnsigned(unary.operand());
        } else if (expression instanceof Expression.Conditional choice) {
            return isUnsigned(choice.whenTrue()) || isUnsigned(choice.whenFalse());
        }
        return expression instanceof Expression.Binary binary
                && !binary.operator().isComparison()
                && hasUnsignedOperand(binary);
    }

    private static boolean hasUnsignedOperand(Expression.Binary binary) {
        return isUnsigned(binary.left()) || (!binary.operator().isShift() && isUnsigned(binary.right()));
    }

    private static long value(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral literal) {
            return literal.value();
        } else if (expression instanceof Expression.Not not) {
            return value(not.operand()) == 0 ? 1 : 0;
        } else if (expression instanceof Expression.Unary unary) {
            long operand = value(unary.operand());
            return switch (unary.operator()) {
                case PLUS -> operand;
                case MINUS -> -operand;
                case COMPLEMENT -> ~operand;
            };
        } else if (expression instanceof Expression.Logical logical) {
            boolean left = value(logical.left()) != 0;
            return (left == logical.isAnd() ? value(logical.right()) != 0 : left) ? 1 : 0;
        } else if (expression instanceof Expression.Conditional choice) {
            return value(value(choice.condition()) != 0 ? choice.whenTrue() : choice.whenFalse());
        } else if (expression instanceof Expression.Comma comma) {
            return value(comma.operands().get(comma.operands().size() - 1));
        } else if (expression instanceof Expression.Binary binary) {
            try {
                long left = value(binary.left());
                long right = value(binary.right());
                return hasUnsignedOperand(binary)
                        ? binary.operator().applyUnsigned(left, right)
                        : binary.operator().apply(left, right);
            } catch (ArithmeticException e) {
                throw binary.position().error("Division by zero in #if.");
            }
        }
        throw expression.position().error("Expected an integer constant in #if.");
    }
}
