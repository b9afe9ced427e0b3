package dev.interleave.syntax;

import dev.interleave.Diagnostic;
import dev.interleave.Diagnostic.Severity;
import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.Limits;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Spelling;
import dev.interleave.source.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Follows the directives of a file and its headers, and yields the tokens that the parser reads. */
final class Preprocessor {

    private static final Map<String, String> PREDEFINED = Map.of(
            "linux",
            "1",
            "__linux__",
            "1",
            "__linux",
            "1",
            "__unix__",
            "1",
            "__GNUC__",
            "12",
            "__LP64__",
            "1",
            "__x86_64__",
            "1",
            "__STDC__",
            "1",
            "__STDC_VERSION__",
            "201710L");
    private static final Set<String> SYSTEM_HEADERS = Set.of(
            ("assert.h ctype.h errno.h inttypes.h limits.h math.h pthread.h sched.h semaphore.h signal.h stdarg.h "
                            + "stdatomic.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h unistd.h "
                            + "err.h fcntl.h float.h getopt.h malloc.h memory.h strings.h threads.h sys/stat.h sys/syscall.h "
                            + "sys/time.h sys/types.h sys/wait.h")
                    .split(" "));
    private static final List<String> SECTION_PRAGMAS = List.of("critical", "remainder", "request");

    private final Includes includes;
    private final TokenBudget budget = new TokenBudget();
    private final MacroExpander macros = new MacroExpander(budget);
    private final Map<String, Macro> overrides = new HashMap<>();
    private final List<Token> output = new ArrayList<>();
    private final Map<String, SourceFile> sources = new LinkedHashMap<>();
    private final Map<List<String>, Optional<SourceFile>> found = new HashMap<>();
    private final Set<String> includedOnce = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> definedNames = new HashSet<>();
    private final Set<String> testedNames = new HashSet<>();
    private final List<Word> options = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** Errors in directives that define nothing, so that the rest of the file can still be read. */
    private final List<InputException> harmless = new ArrayList<>();

    private int includeCount;
    private long characters;

    Preprocessor(Includes includes, Map<String, String> defines) {
        this.includes = includes;
        PREDEFINED.forEach((name, value) -> macros.define(name, constant(name, value)));
        defines.forEach((name, value) -> overrides.put(name, constant(name, value)));
        overrides.forEach(macros::define);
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
                definitions, List.copyOf(sources.values()), options, warnings, words, settable, isProgram);
    }

    private void process(SourceFile file, int depth) {
        sources.putIfAbsent(file.name(), file);
        characters += file.text().length();
        List<Token> tokens = read(file);
        tokens.stream().filter(Token::isWord).forEach(token -> words.add(token.text()));
        for (String parameter : ParameterNames.in(tokens)) {
            // The compiler sets a param. As a macro, the -D would rewrite its very declaration.
            if (parameters.add(parameter) && overrides.containsKey(parameter) && !definedNames.contains(parameter)) {
                macros.undefine(parameter);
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
            }
        }
        conditionals.requireClosed();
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
        switch (name.text()) {
            case "if" -> conditionals.begin(name, () -> holds(name, line));
            case "ifdef" -> conditionals.begin(name, () -> macros.isDefined(macroName(name, line)));
            case "ifndef" -> conditionals.begin(name, () -> !macros.isDefined(macroName(name, line)));
            case "elif" -> conditionals.branch(name, () -> holds(name, line));
            case "elifdef" -> conditionals.branch(name, () -> macros.isDefined(macroName(name, line)));
            case "elifndef" -> conditionals.branch(name, () -> !macros.isDefined(macroName(name, line)));
            case "else" -> conditionals.branch(name, () -> true);
            case "endif" -> conditionals.end(name);
            default -> {
                if (conditionals.active()) {
                    command(name, line, depth);
                }
            }
        }
    }

    /** Every system header counts as present, since including one does nothing. */
    private boolean holds(Token directive, List<Token> line) {
        TokenCursor tokens = TokenCursor.ofLine(line, directive.position());
        List<Token> resolved = new ArrayList<>();
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            if (token.is("__has_include") && tokens.at("(")) {
                Token header = tokens.peek(1);
                boolean found = header.kind() != Token.Kind.STRING
                        || find(Literals.bytes(header), header.position()).isPresent();
                token = Token.of(Token.Kind.NUMBER, found ? "1" : "0", token.position());
                tokens.skipParentheses();
            }
            resolved.add(token);
        }
        return IfCondition.holds(directive, resolved, macros, parameters);
    }

    private void renumber(Position position, List<Token> line) {
        if (line.isEmpty() || !line.get(0).text().matches("\\d{1,9}")) {
            throw position.error("Expected a line number after #line.");
        }
        boolean named = line.size() > 1 && line.get(1).kind() == Token.Kind.STRING;
        macros.renumber(position, Integer.parseInt(line.get(0).text()), named ? Literals.bytes(line.get(1)) : null);
    }

    /** Passes expanded text on to the parser, and obeys each {@code _Pragma("...")} in it. */
    private void emit(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("_Pragma")
                    && i + 3 < tokens.size()
                    && tokens.get(i + 2).kind() == Token.Kind.STRING) {
                pragma(
                        token.position(),
                        read(new SourceFile("_Pragma", Literals.bytes(tokens.get(i + 2)))).stream()
                                .map(word -> new Token(
                                        word.kind(), word.text(), token.position(), false, word.afterSpace(), Set.of()))
                                .toList());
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
                macros.define(macro, overrides.getOrDefault(macro, Macro.parse(name, line.subList(1, line.size()))));
            }
            case "undef" -> macros.undefine(macroName(name, line));
            case "include" -> include(position, line, depth);
            case "pragma" -> pragma(position, line);
            case "error" -> throw position.error("#error " + MacroExpander.spell(line));
            case "warning" -> warnings.add(position.diagnostic(Severity.WARNING, MacroExpander.spell(line)));
            case "line" -> renumber(position, macros.expand(line));
            case "ident" -> {}
            default -> {
                // A number is a line marker, which a C preprocessor leaves in its output.
                if (name.kind() != Token.Kind.NUMBER) {
                    List<String> known = List.of("define", "include", "pragma", "ifdef", "ifndef", "endif", "undef");
                    InputException error = position.error(
                            "Unknown directive #" + name.text() + "." + Spelling.suggestion(name.text(), known));
                    if (!SYSTEM_HEADERS.contains(MacroExpander.spell(line).replaceAll("[<>]", ""))) {
                        throw error;
                    }
                    harmless.add(error);
                }
            }
        }
    }

    private static String macroName(Token directive, List<Token> line) {
        return TokenCursor.ofLine(line, directive.position())
                .expectWord("a macro's name")
                .text();
    }

    private void include(Position directive, List<Token> line, int depth) {
        boolean computed = !line.isEmpty() && line.get(0).isWord();
        String operand = MacroExpander.spell(computed ? macros.expand(line) : line);
        Position position = line.isEmpty() ? directive : line.get(0).position();
        boolean system = operand.startsWith("<");
        int end = operand.indexOf(system ? '>' : '"', 1);
        if (end < 0 || !(system || operand.startsWith("\""))) {
            throw position.error("Expected \"file\" or <file> after #include.");
        }
        String name = operand.substring(1, end);
        boolean standard = SYSTEM_HEADERS.contains(name);
        if (name.equals("assert.h") && macros.isDefined("NDEBUG")) {
            macros.define("assert", Objects.requireNonNull(LibrarySource.macro(LibraryIndex.MACROS, "__skip_assert")));
        }
        SourceFile header = system && standard ? null : find(name, position).orElse(null);
        if (header == null && name.equals("sys/queue.h")) {
            for (String macro : LibraryIndex.QUEUE_MACROS.names()) {
                macros.define(macro, Objects.requireNonNull(LibrarySource.macro(LibraryIndex.QUEUE_MACROS, macro)));
            }
        } else if (header == null && !system && !standard) {
            throw position.error("Cannot find the header " + name + ". Name its folder with -I.");
        }
        if (header == null || includedOnce.contains(header.name())) {
            return;
        }
        if (depth == Limits.INCLUDE_DEPTH) {
            throw position.beyond(depth, "Headers are included more than %s deep. Does " + name + " include itself?");
        } else if (++includeCount > Limits.INCLUDES) {
            throw position.beyond(Limits.INCLUDES, "Headers are included more than %s times.");
        } else if (characters + header.text().length() > Limits.FILE_BYTES) {
            throw position.beyond(Limits.FILE_BYTES >> 20, "With its headers, this file is larger than %s MB.");
        }
        process(header, depth + 1);
    }

    private Optional<SourceFile> find(String name, Position position) {
        return found.computeIfAbsent(
                List.of(name, position.file().name()),
                unused -> position.blame(() -> includes.find(name, position.file())));
    }

    private void pragma(Position position, List<Token> line) {
        if (!line.isEmpty() && line.get(0).is("once")) {
            includedOnce.add(position.file().name());
        }
        if (line.isEmpty() || !line.get(0).is("interleave")) {
            return;
        }
        List<Token> rest = line.subList(1, line.size());
        String text = MacroExpander.spell(rest);
        if (text.startsWith("-")) {
            addOptions(rest);
        } else if (!rest.isEmpty() && SECTION_PRAGMAS.contains(rest.get(0).text())) {
            output.add(Token.of(Token.Kind.PRAGMA, "#pragma interleave", position));
            output.add(rest.get(0));
            output.addAll(macros.expand(rest.subList(1, rest.size())));
            output.add(Token.of(Token.Kind.END_OF_LINE, "", position));
        } else {
            harmless.add(
                    position.error("Expected an option, 'critical', 'remainder' or 'request' after #pragma interleave."
                            + Lookalikes.advice(text)
                                    .map(advice -> " " + advice)
                                    .orElse(Spelling.suggestion(text, SECTION_PRAGMAS))));
        }
    }

    /** To C, {@code --buffer-size} is four tokens. */
    private void addOptions(List<Token> tokens) {
        for (int start = 0, end = 1; start < tokens.size(); end++) {
            if (end == tokens.size() || tokens.get(end).afterSpace()) {
                options.add(new Word(
                        MacroExpander.spell(tokens.subList(start, end)),
                        tokens.get(start).position()));
                start = end;
            }
        }
    }
}
