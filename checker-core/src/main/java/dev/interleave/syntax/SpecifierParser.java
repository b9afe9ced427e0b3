package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the start of a declaration: modifiers and a type, with the bodies of structs and enums. */
final class SpecifierParser {
    private static final Map<String, Modifier> ADDED_MODIFIERS = Map.of(
            "param", Modifier.PARAM,
            "atomic", Modifier.ATOMIC,
            "binary", Modifier.BINARY,
            "weak", Modifier.WEAK,
            "handoff", Modifier.HANDOFF,
            "fifo", Modifier.FIFO,
            "mesa", Modifier.MESA,
            "hoare", Modifier.HOARE,
            "thread_local", Modifier.THREAD_LOCAL);

    /** By their keywords in order of the alphabet, without {@code int} and the sign. */
    private static final Map<String, TypeSpecifier.Kind> BASIC_TYPES = Map.of(
            "", TypeSpecifier.Kind.INT,
            "void", TypeSpecifier.Kind.VOID,
            "_Bool", TypeSpecifier.Kind.BOOL,
            "char", TypeSpecifier.Kind.CHAR,
            "short", TypeSpecifier.Kind.SHORT,
            "long", TypeSpecifier.Kind.LONG,
            "long long", TypeSpecifier.Kind.LONG,
            "float", TypeSpecifier.Kind.FLOAT,
            "double", TypeSpecifier.Kind.DOUBLE,
            "double long", TypeSpecifier.Kind.DOUBLE);

    private final Parser parser;
    private final TokenCursor tokens;
    private int cleanups;

    SpecifierParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** Whether a type, as in a cast, starts that far ahead. */
    boolean startsType(int ahead) {
        Token token = tokens.peek(ahead);
        if (token.is("__extension__") || !token.isWord()) {
            return false;
        }
        boolean pointerCast =
                tokens.peek(ahead + 1).is("*") && tokens.peek(ahead + 2).is(")");
        return Keywords.isSpecifier(token.text())
                || atAlignment(ahead)
                || parser.names.isType(token.text())
                || (pointerCast && isUnknownName(token));
    }

    boolean startsDeclaration() {
        return startsType(0) || tokens.at("__auto_type") || addedModifier(0) != null || startsUnknownType();
    }

    /** One of our words is a modifier only before another word, where no variable could stand. */
    @Nullable
    Modifier addedModifier(int ahead) {
        String word = tokens.peek(ahead).text();
        boolean ours = !parser.isProgram || word.equals("thread_local");
        return ours && tokens.peek(ahead + 1).isWord() && !parser.names.isType(word) ? ADDED_MODIFIERS.get(word) : null;
    }

    /** {@code Foo x} and {@code Foo *x =} are declarations even if nothing declares Foo. The compiler will say so. */
    private boolean startsUnknownType() {
        int name = 1;
        while (tokens.peek(name).is("*")) {
            name++;
        }
        return isUnknownName(tokens.peek())
                && Keywords.isName(tokens.peek(name))
                && BookNotation.advice(tokens.peek(name).text()).isEmpty()
                && Set.of("=", ";", ",", "[", "(", ")")
                        .contains(tokens.peek(name + 1).text());
    }

    private boolean isUnknownName(Token token) {
        return Keywords.isName(token)
                && !parser.names.isDeclared(token.text())
                && BookNotation.advice(token.text()).isEmpty();
    }

    /** Where no type is named it is {@code int}, as in old C. */
    Specifiers specifiers() {
        Position position = tokens.position();
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        List<String> keywords = new ArrayList<>();
        TypeSpecifier type = null;
        while (true) {
            skipAttributes();
            String word = tokens.peek().text();
            boolean typed = type != null || !keywords.isEmpty();
            Modifier modifier = Keywords.MODIFIERS.getOrDefault(word, typed ? null : addedModifier(0));
            if (modifier != null) {
                modifiers.add(modifier);
                tokens.next();
                if (modifier == Modifier.ATOMIC_TYPE && tokens.at("(")) {
                    type = new TypeSpecifier.Nested(parser.declarations.parenthesizedType());
                }
            } else if (Keywords.IGNORED.contains(word)) {
                tokens.next();
            } else if (type == null && Keywords.BASIC_TYPES.contains(word)) {
                keywords.add(tokens.next().text());
            } else if (!typed && (startsType(0) || startsUnknownType())) {
                type = parser.nested(this::typeSpecifier);
            } else {
                return new Specifiers(position, type != null ? type : basic(keywords, position), modifiers);
            }
        }
    }

    /** How many {@code cleanup} attributes have been skipped so far. */
    int cleanups() {
        return cleanups;
    }

    /** An attribute that makes code run cannot just be skipped. Constructors and destructors run without a call. */
    void skipAttributes() {
        while (Keywords.ATTRIBUTES.contains(tokens.peek().text()) || atAlignment(0)) {
            tokens.next();
            for (int at = 1, end = tokens.afterParentheses(0); at < end; at++) {
                Token word = tokens.peek(at);
                if (word.text().matches("_*cleanup_*")) {
                    cleanups++;
                } else if (word.text().matches("_*(constructor|destructor)_*")) {
                    throw word.position().error("The attribute '" + word.text() + "' is not supported.");
                }
            }
            tokens.skipParentheses();
        }
    }

    private boolean atAlignment(int ahead) {
        return tokens.peek(ahead).is("alignas")
                && tokens.peek(ahead + 1).is("(")
                && !parser.names.isDeclared("alignas");
    }

    private static TypeSpecifier basic(List<String> keywords, Position position) {
        String core = keywords.stream()
                .filter(word -> !word.contains("signed") && !word.equals("int"))
                .sorted()
                .collect(Collectors.joining(" "));
        TypeSpecifier.Kind kind = BASIC_TYPES.get(core);
        boolean takesInt = core.isEmpty() || kind == TypeSpecifier.Kind.SHORT || kind == TypeSpecifier.Kind.LONG;
        if (kind == null || Collections.frequency(keywords, "int") > (takesInt ? 1 : 0)) {
            throw position.error("'" + String.join(" ", keywords) + "' is not a type.");
        }
        return new TypeSpecifier.Basic(kind, keywords.contains("unsigned"));
    }

    private TypeSpecifier typeSpecifier() {
        Token token = tokens.next();
        if (Keywords.TYPE_OF.contains(token.text())) {
            return startsType(1)
                    ? new TypeSpecifier.Nested(parser.declarations.parenthesizedType())
                    : new TypeSpecifier.TypeOf(parser.expressions.parenthesized());
        }
        if (!Keywords.TAGS.contains(token.text())) {
            return new TypeSpecifier.Named(token.position(), token.text());
        }
        skipAttributes();
        String tag = tokens.at("{") ? "" : tokens.expectName("a name or '{'").text();
        boolean hasBody = tokens.accept("{");
        return token.is("enum")
                ? new TypeSpecifier.Enumeration(tag, hasBody ? enumerators() : List.of())
                : new TypeSpecifier.Struct(token.position(), token.is("union"), tag, hasBody ? members() : null);
    }

    private List<TypeSpecifier.Enumerator> enumerators() {
        List<TypeSpecifier.Enumerator> enumerators = new ArrayList<>();
        do {
            Token name = tokens.expectName("the name of a constant");
            skipAttributes();
            Expression value = tokens.accept("=") ? parser.expressions.conditional() : null;
            parser.names.declare(name.text(), false);
            enumerators.add(new TypeSpecifier.Enumerator(name.position(), name.text(), value));
        } while (tokens.accept(",") && !tokens.at("}"));
        tokens.expect("}");
        return enumerators;
    }

    private List<Declaration> members() {
        List<Declaration> members = new ArrayList<>();
        while (!tokens.accept("}")) {
            if (parser.statements.atStaticAssertion()) {
                parser.statements.staticAssertion();
            } else if (!tokens.accept(";")) {
                members.add(parser.declarations.member());
            }
        }
        return members;
    }
}
