package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the top level of a file: declarations, functions, threads, monitors and claims. */
final class DefinitionParser {
    private static final List<String> WORDS = List.of("thread", "daemon", "param", "invariant", "finally", "monitor");

    private final Parser parser;
    private final TokenCursor tokens;

    DefinitionParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    List<Definition> file() {
        List<Definition> definitions = new ArrayList<>();
        while (!tokens.atEnd()) {
            parser.recovery.definition(definitions, this::definition);
        }
        return definitions;
    }

    private void definition(List<Definition> definitions) {
        if (tokens.accept(";") || tokens.accept("__extension__")) {
            return;
        }
        int afterModifiers = 0;
        while (parser.specifiers.addedModifier(afterModifiers) != null) {
            afterModifiers++;
        }
        if (parser.statements.atStaticAssertion()) {
            definitions.add(parser.statements.staticAssertion());
        } else if (isWord(0, "thread") || (isWord(0, "daemon") && tokens.peek(1).is("thread"))) {
            definitions.add(parser.names.inScope(this::threads));
        } else if (isWord(afterModifiers, "monitor")) {
            definitions.add(parser.nested(this::monitor));
        } else if (isWord(0, "invariant") || isWord(0, "finally")) {
            definitions.add(claim());
        } else {
            definitions.add(declarationOrFunction());
        }
    }

    /** At the top level only a typedef can hide one of our words. In a program, a function without a type can too. */
    private boolean isWord(int ahead, String word) {
        return tokens.peek(ahead).is(word)
                && !parser.names.isType(word)
                && (!parser.isProgram || tokens.peek(ahead + 1).isWord());
    }

    private Definition claim() {
        Token word = tokens.next();
        Position first = tokens.position();
        Expression condition = parser.expressions.expression();
        Excerpt text = new Excerpt(first, tokens.expect(";").position());
        return new Definition.Claim(word.position(), word.is("finally"), condition, text);
    }

    private Definition threads() {
        boolean daemon = tokens.accept("daemon");
        tokens.expect("thread");
        Token name = tokens.expectName("the thread's name");
        Definition.Family family = null;
        if (tokens.accept("(")) {
            family = tokens.at(")") ? null : family();
            tokens.expect(")");
        }
        Expression priority = tokens.accept("priority") ? parser.expressions.parenthesized() : null;
        return new Definition.Threads(
                name.position(), name.text(), daemon, family, priority, parser.statements.block());
    }

    private Definition.Family family() {
        TypedName index = new TypedName(parser.specifiers.specifiers(), parser.declarations.namedDeclarator());
        if (!tokens.accept(":")) {
            throw tokens.expected("':' and the number of threads, as in 'thread P(int i : 2)'");
        }
        Expression count = parser.expressions.conditional();
        parser.names.declare(index.declarator().name(), false);
        return new Definition.Family(index, count);
    }

    private Definition monitor() {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (Modifier next; (next = parser.specifiers.addedModifier(0)) != null; tokens.next()) {
            modifiers.add(next);
        }
        Position position = tokens.expect("monitor").position();
        String name = tokens.expectName("the monitor's name").text();
        parser.names.declare(name, false);
        tokens.expect("{");
        return parser.names.inScope(() -> {
            List<Definition> members = new ArrayList<>();
            while (!tokens.accept("}")) {
                parser.recovery.definition(members, this::definition);
            }
            return new Definition.Monitor(position, name, modifiers, members);
        });
    }

    private Definition declarationOrFunction() {
        // Old C lets a function go without its type: "main() { ... }".
        boolean untypedFunction = Keywords.isName(tokens.peek())
                && tokens.peek(1).is("(")
                && !tokens.peek(tokens.afterParentheses(1)).is(";");
        boolean untypedVariable = parser.isProgram
                && Keywords.isName(tokens.peek())
                && Set.of("=", ";", ",", "[", "(").contains(tokens.peek(1).text());
        if (!parser.specifiers.startsDeclaration() && !untypedFunction && !untypedVariable) {
            throw unexpected();
        }
        Specifiers specifiers = parser.specifiers.specifiers();
        if (tokens.accept(";")) {
            return new Declaration(specifiers, List.of());
        }
        Declarator declarator = parser.declarations.namedDeclarator();
        Declarator.Function function = declarator.function().orElse(null);
        if (function == null || !(tokens.at("{") || startsParameterDeclaration(function))) {
            return parser.declarations.rest(specifiers, declarator);
        }
        parser.names.declare(declarator.name(), false);
        parser.function = declarator.name();
        return parser.names.inScope(() -> {
            function.parameters()
                    .forEach(parameter ->
                            parser.names.declare(parameter.declarator().name(), false));
            Declarator typed = withParameterDeclarations(declarator, function);
            return new Definition.Function(specifiers, typed, parser.statements.block());
        });
    }

    private InputException unexpected() {
        String word = tokens.peek().text();
        if (parser.isProgram
                && Parser.MODEL_TYPES.contains(word)
                && tokens.peek(1).isWord()) {
            return tokens.position()
                    .error(
                            "'" + word
                                    + "' is a type only in a model. A file with main uses sem_t, pthread_mutex_t and pthread_cond_t.");
        }
        boolean unknown = tokens.peek().isWord()
                && !parser.names.isDeclared(word)
                && BookNotation.advice(word).isEmpty();
        String suggestion = unknown ? Spelling.suggestion(word, WORDS) : "";
        return suggestion.isEmpty()
                ? tokens.expected("a declaration, a function or a thread")
                : tokens.position().error("Unknown word '" + word + "'." + suggestion);
    }

    private boolean startsParameterDeclaration(Declarator.Function function) {
        return parser.specifiers.startsType(0)
                && !function.parameters().isEmpty()
                && function.parameters().stream()
                        .allMatch(parameter -> parameter
                                .specifiers()
                                .position()
                                .equals(parameter.declarator().position()));
    }

    /** A K&R definition names its parameters first and declares them before the body. */
    private Declarator withParameterDeclarations(Declarator declarator, Declarator.Function function) {
        Map<String, TypedName> declared = new HashMap<>();
        while (parser.specifiers.startsType(0)) {
            Declaration declaration = parser.declarations.declaration();
            for (Declaration.Item item : declaration.items()) {
                declared.put(item.declarator().name(), new TypedName(declaration.specifiers(), item.declarator()));
            }
        }
        List<TypedName> parameters = function.parameters().stream()
                .map(parameter -> declared.getOrDefault(parameter.declarator().name(), parameter))
                .toList();
        List<Declarator.Derivation> derivations = new ArrayList<>(declarator.derivations());
        derivations.set(derivations.size() - 1, new Declarator.Function(parameters, function.variadic()));
        return new Declarator(declarator.position(), declarator.name(), derivations);
    }
}
