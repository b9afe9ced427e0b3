package dev.interleave.syntax;

import dev.interleave.Diagnostic;
import dev.interleave.Diagnostic.Severity;
import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the directives of a file and its headers, and yields the tokens that the parser reads. */
final class Preprocessor {

    private static final Map<String, String> PREDEFINED = Map.ofEntries(
            Map.entry("linux", "1"),
            Map.entry("__linux__", "1"),
            Map.entry("__linux", "1"),
            Map.entry("__unix__", "1"),
            Map.entry("__LP64__", "1"),
            Map.entry("__x86_64__", "1"),
            Map.entry("__STDC__", "1"),
            Map.entry("__GNUC__", "12"),
            Map.entry("__STDC_VERSION__", "201710L"));

    private static final Set<String> CONDITIONALS =
            Set.of("if", "ifdef", "ifndef", "elif", "elifdef", "elifndef", "else", "endif");
    private static final List<String> USUAL_DIRECTIVES =
            List.of("define", "include", "pragma", "ifdef", "ifndef", "endif", "undef");

    private final TokenBudget budget = new TokenBudget();
    private final PlaceMacros places = new PlaceMacros();
    private final MacroExpander macros = new MacroExpander(budget, places);
    private final Headers headers;
    private final PragmaReader pragmas;
    private final Map<String, Macro> overrides = new HashMap<>();
    private final List<Token> output = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> definedNames = new HashSet<>();
    private final Set<String> testedNames = new HashSet<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** Errors in directives that define nothing, so that the rest of the file can still be read. */
    private final List<InputException> harmless = new ArrayList<>();

    Preprocessor(Includes includes, Map<String, String> defines) {
        headers = new Headers(includes, macros);
        pragmas = new PragmaReader(macros, headers, harmless::add);
        PREDEFINED.forEach((name, value) -> macros.table.define(name, constant(name, value)));
        defines.forEach((name, value) -> overrides.put(name, constant(name, value)));
        overrides.forEach(macros.table::define);
    }

    private Macro constant(String name, String value) {
        return Macro.constant(read(new SourceFile("-D " + name, value)));
    }

    private List<Token> read(SourceFile file) {
        List<Token> tokens = Lexer.tokens(file);
        tokens.forEach(budget::read);
        return tokens;
    }

    /** The tokens of the whole translation unit. */
    List<Token> run(SourceFile main, Errors errors) {
        try {
            process(main, 0);
        } finally {
            harmless.forEach(errors::add);
        }
        return output;
    }

    /** What was learnt on the way, together with the tree that the parser made of the tokens. */
    TranslationUnit unit(List<Definition> definitions, boolean isProgram) {
        Set<String> settable = new HashSet<>(parameters);
        settable.addAll(definedNames);
        settable.addAll(testedNames);
        return new TranslationUnit(
                definitions, headers.sources(), pragmas.options(), warnings, words, settable, isProgram);
    }

    private void process(SourceFile file, int depth) {
        headers.enter(file);
        List<Token> tokens = read(file);
        tokens.stream().filter(Token::isWord).forEach(token -> words.add(token.text()));
        for (String parameter : ParameterNames.in(tokens)) {
            // The compiler sets a param. As a macro, the -D would rewrite its very declaration.
            if (parameters.add(parameter) && overrides.containsKey(parameter) && !definedNames.contains(parameter)) {
                macros.table.undefine(parameter);
            }
        }
        Conditionals conditionals = new Conditionals();
        for (int start = 0, end; start < tokens.size(); start = end) {
            boolean directive = isDirective(tokens.get(start));
            end = start + 1;
            while (end < tokens.size() && !(directive ? tokens.get(end).startsLine() : isDirective(tokens.get(end)))) {
                end++;
            }
            if (directive && end > start + 1) {
                directive(tokens.get(start + 1), tokens.subList(start + 2, end), conditionals, depth);
            } else if (!directive && conditionals.active()) {
                emit(macros.expand(tokens.subList(start, end)));
            } else {
                refuseDisguisedBranches(tokens.subList(start, end));
            }
        }
        conditionals.requireClosed();
    }

    /** Skipped text need not make sense, but it must not swallow what looks like its end. */
    private static void refuseDisguisedBranches(List<Token> skipped) {
        for (int i = 0; i + 1 < skipped.size(); i++) {
            if (skipped.get(i).startsLine()
                    && CONDITIONALS.contains(skipped.get(i + 1).text())) {
                PastedText.refuseDisguise(skipped.get(i), "#"::equals);
            }
        }
    }

    private static boolean isDirective(Token token) {
        return token.startsLine() && token.is("#");
    }

    private void directive(Token name, List<Token> line, Conditionals conditionals, int depth) {
        if (name.text().matches("(el)?if(n?def)?")) {
            line.stream()
                    .filter(word -> word.isWord() && !word.is("defined"))
                    .forEach(word -> testedNames.add(word.text()));
        }
        PastedText.refuseDisguise(name, CONDITIONALS::contains);
        switch (name.text()) {
            case "if" -> conditionals.begin(name, () -> holds(name, line));
            case "ifdef" -> conditionals.begin(name, () -> macros.table.isDefined(knownName(name, line)));
            case "ifndef" -> conditionals.begin(name, () -> !macros.table.isDefined(knownName(name, line)));
            case "elif" -> conditionals.branch(name, () -> holds(name, line));
            case "elifdef" -> conditionals.branch(name, () -> macros.table.isDefined(knownName(name, line)));
            case "elifndef" -> conditionals.branch(name, () -> !macros.table.isDefined(knownName(name, line)));
            case "else" -> conditionals.branch(name, () -> true);
            case "endif" -> conditionals.end(name);
            default -> {
                if (conditionals.active()) {
                    command(name, line, depth);
                }
            }
        }
    }

    private boolean holds(Token directive, List<Token> line) {
        TokenCursor tokens = TokenCursor.ofLine(line, directive.position());
        List<Token> resolved = new ArrayList<>();
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            if (token.is("__has_include") && tokens.at("(")) {
                token = Token.of(Token.Kind.NUMBER, headers.exists(tokens.peek(1)) ? "1" : "0", token.position());
                tokens.skipParentheses();
            }
            resolved.add(token);
        }
        return IfCondition.holds(directive, resolved, macros, parameters);
    }

    /** Passes expanded text on to the parser, and obeys each {@code _Pragma("...")} in it. */
    private void emit(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("_Pragma")
                    && i + 3 < tokens.size()
                    && tokens.get(i + 2).kind() == Token.Kind.STRING) {
                List<Token> line = read(new SourceFile("_Pragma", Literals.bytes(tokens.get(i + 2)))).stream()
                        .map(word -> word.at(token.position()))
                        .toList();
                output.addAll(pragmas.obey(token.position(), line));
                i += 3;
            } else {
                output.add(token);
            }
        }
    }

    private void command(Token name, List<Token> line, int depth) {
        Position position = name.position();
        switch (name.text()) {
            case "define" -> {
                String macro = macroName(name, line);
                definedNames.add(macro);
                macros.table.define(
                        macro, overrides.getOrDefault(macro, Macro.parse(name, line.subList(1, line.size()))));
            }
            case "undef" -> macros.table.undefine(knownName(name, line));
            case "include" -> headers.included(position, line, depth).ifPresent(header -> process(header, depth + 1));
            case "pragma" -> output.addAll(pragmas.obey(position, line));
            case "error" -> throw position.error("#error " + Token.spell(line));
            case "warning" -> warnings.add(position.diagnostic(Severity.WARNING, Token.spell(line)));
            case "line" -> places.renumber(position, macros.expand(line));
            case "ident" -> {}
            default -> unknown(name, line);
        }
    }

    private void unknown(Token name, List<Token> line) {
        // A number is a line marker, which a C preprocessor leaves in its output.
        if (name.kind() == Token.Kind.NUMBER) {
            return;
        }
        InputException error = name.position()
                .error("Unknown directive #" + name.text() + "." + Spelling.suggestion(name.text(), USUAL_DIRECTIVES));
        if (!Headers.isStandard(Token.spell(line).replaceAll("[<>]", ""))) {
            throw error;
        }
        harmless.add(error);
    }

    /** The operand of a directive that does nothing, or takes the other branch, if the name is no macro's. */
    private String knownName(Token directive, List<Token> line) {
        String name = macroName(directive, line);
        PastedText.refuseDisguise(line.get(0), macros.table::isDefined);
        if (line.size() > 1) {
            warnings.add(line.get(1)
                    .position()
                    .diagnostic(
                            Severity.WARNING,
                            "#" + directive.text() + " takes one name, so the rest of this line is ignored."));
        }
        return name;
    }

    private static String macroName(Token directive, List<Token> line) {
        return TokenCursor.ofLine(line, directive.position())
                .expectWord("a macro's name")
                .text();
    }
}
