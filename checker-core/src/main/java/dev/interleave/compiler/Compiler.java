package dev.interleave.compiler;

import dev.interleave.Diagnostic;
import dev.interleave.InputException;
import dev.interleave.machine.Program;
import dev.interleave.source.DeepStack;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Spelling;
import dev.interleave.syntax.Parser;
import dev.interleave.syntax.TranslationUnit;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Compiles a source file to machine code. */
public final class Compiler {
    private Compiler() {}

    /**
     * Compiles a file and the headers that it includes.
     *
     * @param defines values for params and macros, as {@code -D} gives them
     * @param threads the value of {@code N}; a file without {@code N} must have exactly that many threads
     * @throws InputException if the file has an error, or does not fit the defines or the thread count
     */
    public static Compilation compile(
            SourceFile main, Includes includes, Map<String, String> defines, OptionalInt threads) {
        return compile(main, includes, defines, threads, Invocation.NONE);
    }

    /** The same, for a program that is given arguments or input. */
    public static Compilation compile(
            SourceFile main,
            Includes includes,
            Map<String, String> defines,
            OptionalInt threads,
            Invocation invocation) {
        return DeepStack.read(
                main, () -> Errors.collect(errors -> translate(main, includes, defines, threads, invocation, errors)));
    }

    private static Compilation translate(
            SourceFile main,
            Includes includes,
            Map<String, String> defines,
            OptionalInt threads,
            Invocation invocation,
            Errors errors) {
        ThreadCount count = new ThreadCount(threads, main);
        Map<String, String> settings = count.addedTo(defines);
        TranslationUnit unit = Parser.parse(main, includes, settings, Predeclared.typeNames(), errors);
        if (!unit.isProgram() && (unit.words().contains("main") || !unit.words().contains("thread"))) {
            // The error may be what hides its main, and a program must not be judged by the rules for models.
            errors.requireNone();
        }
        defines.keySet().stream().sorted().forEach(name -> requireMentioned(name, unit, main));

        if (!unit.isProgram() && !invocation.arguments().isEmpty()) {
            throw new InputException(
                    main.name() + " has no main, so it takes no arguments. Set a param with -D NAME=VALUE.");
        }
        count.requireApplicable(unit);
        FileContext file = new FileContext(settings, unit, invocation, errors);
        Program program = new ProgramCompiler(file).compile(unit.definitions(), main);
        count.requireMet(unit, program);
        List<Diagnostic> warnings = file.warnings();
        return new Compilation(program, unit.sources(), warnings, file.slips.in(unit.definitions()), unit.options());
    }

    private static void requireMentioned(String name, TranslationUnit unit, SourceFile main) {
        if (!unit.words().contains(name)) {
            throw new InputException("-D " + name + " has no effect: " + main.name() + " never mentions " + name + "."
                    + Spelling.suggestion(name, unit.settableNames()));
        }
    }
}
