package dev.interleave.syntax;

import dev.interleave.source.DeepStack;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The way into the recursive-descent parser, and what its parts share. */
public final class Parser {
    static final Set<String> MODEL_TYPES = Set.of("semaphore", "Sem", "mutex", "mutex_t", "condition");

    final TokenCursor tokens;
    final DeclaredNames names;
    final Nesting nesting = new Nesting();
    final ExpressionParser expressions;
    final SpecifierParser specifiers;
    final DeclarationParser declarations;
    final StatementParser statements;
    final Recovery recovery;
    /** Whether the text is plain C, without the words that models add. */
    boolean isProgram;
    /** The name of the function whose body is being read. */
    String function = "";

    /** A parser that stops at the first error. */
    Parser(TokenCursor tokens, Set<String> predeclaredTypes) {
        this.tokens = tokens;
        this.names = new DeclaredNames(predeclaredTypes);
        tokens.respect(names);
        this.expressions = new ExpressionParser(this);
        this.specifiers = new SpecifierParser(this);
        this.declarations = new DeclarationParser(this);
        this.statements = new StatementParser(this);
        this.recovery = new Recovery(this);
    }

    /**
     * Preprocesses and parses a file.
     *
     * @param defines macros that win over the file's own; those that name a param are left to the compiler
     * @param predeclaredTypes names that are types unless the file declares them
     */
    public static TranslationUnit parse(
            SourceFile main, Includes includes, Map<String, String> defines, Set<String> predeclaredTypes) {
        return DeepStack.read(
                main, () -> Errors.collect(errors -> parse(main, includes, defines, predeclaredTypes, errors)));
    }

    /** The same, but it adds what it can recover from to {@code errors}, and leaves an {@link Unreadable} there. */
    public static TranslationUnit parse(
            SourceFile main,
            Includes includes,
            Map<String, String> defines,
            Set<String> predeclaredTypes,
            Errors errors) {
        Preprocessor preprocessor = new Preprocessor(includes, defines);
        List<Token> written = PastedText.mend(preprocessor.run(main, errors), errors);
        Optional<BraceRepair> braces = BraceRepair.of(written, main);
        TokenCursor tokens = TokenCursor.ofFile(braces.map(BraceRepair::tokens).orElse(written), main);
        Parser parser = new Parser(tokens, predeclaredTypes);
        // Without matching braces there is no telling where a statement ends, so the first error is the last.
        braces.ifPresent(repair -> {
            repair.reportMissing(errors);
            parser.recovery.reportTo(errors, repair);
        });
        if (MainFunction.isDefinedIn(tokens)) {
            parser.isProgram = true;
            MODEL_TYPES.forEach(name -> parser.names.declare(name, false));
        }
        List<Definition> definitions = new DefinitionParser(parser).file();
        braces.ifPresent(repair -> repair.reportSurplus(errors));
        return preprocessor.unit(definitions, parser.isProgram);
    }

    /** Parses a text that is one expression, such as the value of a {@code -D}. */
    public static Expression parseExpression(SourceFile text) {
        return new Parser(TokenCursor.ofLine(Lexer.tokens(text), new Position(text, 1, 1)), Set.of()).wholeExpression();
    }

    Expression wholeExpression() {
        Expression expression = expressions.expression();
        if (!tokens.atEnd()) {
            throw tokens.expected("an operator or the end of the line");
        }
        return expression;
    }

    <T> T nested(Supplier<T> reader) {
        return nesting.deeper(tokens.position(), reader);
    }
}
