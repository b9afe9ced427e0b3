package dev.interleave.syntax;

import dev.interleave.source.DeepStack;
import dev.interleave.source.Includes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The way into the recursive-descent parser, and what its parts share. */
public final class Parser {
    private static final Set<String> MODEL_TYPES = Set.of("semaphore", "Sem", "mutex", "mutex_t", "condition");

    final TokenCursor tokens;
    final DeclaredNames names;
    final Nesting nesting = new Nesting();
    final ExpressionParser expressions;
    final SpecifierParser specifiers;
    final DeclarationParser declarations;
    final StatementParser statements;
    /** Whether the text is plain C, without the words that models add. */
    boolean isProgram;
    /** The name of the function whose body is being read. */
    String function = "";

    Parser(TokenCursor tokens, Set<String> predeclaredTypes) {
        this.tokens = tokens;
        this.names = new DeclaredNames(predeclaredTypes);
        tokens.respect(names);
        this.expressions = new ExpressionParser(this);
        this.specifiers = new SpecifierParser(this);
        this.declarations = new DeclarationParser(this);
        this.statements = new StatementParser(this);
    }

    /**
     * Preprocesses and parses a file.
     *
     * @param defines macros that win over the file's own; those that name a param are left to the compiler
     * @param predeclaredTypes names that are types unless the file declares them
     */
    public static TranslationUnit parse(
            SourceFile main, Includes includes, Map<String, String> defines, Set<String> predeclaredTypes) {
        return DeepStack.read(main, () -> unit(main, includes, defines, predeclaredTypes));
    }

    private static TranslationUnit unit(
            SourceFile main, Includes includes, Map<String, String> defines, Set<String> predeclaredTypes) {
        Preprocessor preprocessor = new Preprocessor(includes, defines);
        TokenCursor tokens = TokenCursor.ofFile(preprocessor.run(main), main);
        Parser parser = new Parser(tokens, predeclaredTypes);
        if (MainFunction.isDefinedIn(tokens)) {
            parser.isProgram = true;
            MODEL_TYPES.forEach(name -> parser.names.declare(name, false));
        }
        return preprocessor.unit(new DefinitionParser(parser).file(), parser.isProgram);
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
