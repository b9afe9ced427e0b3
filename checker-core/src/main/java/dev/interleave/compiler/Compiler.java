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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Compiles a source file to machine code. */
public final class Compiler {
    private static final String THREAD_COUNT = "N";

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
        Map<String, String> settings = withThreadCount(defines, threads);
        TranslationUnit unit = Parser.parse(main, includes, settings, Predeclared.typeNames(), errors);
        if (!unit.isProgram() && (unit.words().contains("main") || !unit.words().contains("thread"))) {
            // The error may be what hides its main, and a program must not be judged by the rules for models.
            errors.requireNone();
        }
        defines.keySet().stream().sorted().forEach(name -> requireMentioned(name, unit, main));

        boolean isProgram = unit.isProgram();
        if (!isProgram && !invocation.arguments().isEmpty()) {
            throw new InputException(
                    main.name() + " has no main, so it takes no arguments. Set a param with -D NAME=VALUE.");
        }
        if (isProgram && threads.isPresent() && !unit.words().contains(THREAD_COUNT)) {
            throw new InputException(
                    main.name()
                            + " creates its own threads and has no N, so --threads cannot apply. Use -D for a macro, or give arguments after --.");
        }
        FileContext file = new FileContext(settings, unit, invocation, errors);
        Program program = new ProgramCompiler(file).compile(unit.definitions(), main);
        int count = program.threads().size();
        if (threads.isPresent() && !unit.words().contains(THREAD_COUNT) && threads.getAsInt() != count) {
            throw new InputException(main.name() + " has " + count + (count == 1 ? " thread" : " threads")
                    + " and no N, so --threads " + threads.getAsInt() + " cannot apply. To vary the number, write"
                    + " 'param int N = " + count + ";' and 'thread P(int i : N)'.");
        }
        List<Diagnostic> warnings = file.warnings();
        return new Compilation(program, unit.sources(), warnings, file.slips.in(unit.definitions()), unit.options());
    }

    private static Map<String, String> withThreadCount(Map<String, String> defines, OptionalInt threads) {
        Map<String, String> settings = new HashMap<>(defines);
        threads.ifPresent(count -> {
            String defined = settings.put(THREAD_COUNT, Integer.toString(count));
            if (defined != null && !defined.strip().equals(Integer.toString(count))) {
                throw new InputException("--threads " + count + " and -D N=" + defined + " disagree. Give only one.");
            }
        });
        return settings;
    }

    private static void requireMentioned(String name, TranslationUnit unit, SourceFile main) {
        if (!unit.words().contains(name)) {
            throw new InputException("-D " + name + " has no effect: " + main.name() + " never mentions " + name + "."
                    + Spelling.suggestion(name, unit.settableNames()));
        }
    }
}
