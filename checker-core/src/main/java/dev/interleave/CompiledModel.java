package dev.interleave;

import dev.interleave.compiler.Compilation;
import dev.interleave.compiler.Compiler;
import dev.interleave.compiler.Invocation;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Program;
import dev.interleave.machine.assembly.Assembler;
import dev.interleave.machine.assembly.Disassembler;
import dev.interleave.machine.assembly.Pragmas;
import dev.interleave.source.Errors;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A model as machine code, from the compiler or the assembler, with what a report says about it. */
record CompiledModel(Program program, Subject subject, List<Diagnostic> slips) {
    static CompiledModel of(Model model, Options options) {
        return isAssembly(model) ? assemble(model, options) : compile(model, options, includes(model, options));
    }

    /** With its headers from among these texts, and from no file. */
    static CompiledModel of(Model model, Options options, Map<String, String> sources) {
        return isAssembly(model) ? assemble(model, options) : compile(model, options, Includes.fromMap(sources));
    }

    private static boolean isAssembly(Model model) {
        return model.file().name().toLowerCase(Locale.ROOT).endsWith(".asm");
    }

    /** The user's options, over those that the model gives itself. */
    Options options() {
        return subject.options();
    }

    /** What a report is about, once the search has found which threads there are. */
    Subject after(Program searched, List<Diagnostic> warnings) {
        return subject.after(
                searched.threads().stream().map(MachineThread::name).toList(), warnings);
    }

    /** Does a search. If a run gets to an error in a program, every misspelt name is reported with it. */
    <T> T search(Supplier<T> search) {
        try {
            return search.get();
        } catch (InputException reached) {
            if (reached.diagnostics().isEmpty() || slips.isEmpty()) {
                throw reached;
            }
            throw Errors.together(List.of(reached, new InputException(slips)));
        }
    }

    /** With a pragma for the options that describe the model, so that it has the same answers. */
    String assembly() {
        return Pragmas.print(PragmaOptions.within(options()).toArguments()) + Disassembler.print(program);
    }

    private static CompiledModel compile(Model model, Options options, Includes includes) {
        Compilation compilation = Compiler.compile(
                model.file(),
                includes,
                options.defines(),
                options.threads(),
                new Invocation(options.args(), options.stdin()));
        Options effective = PragmaOptions.beneath(options, compilation.defaultOptions());
        return describe(
                compilation.program(),
                model,
                effective,
                compilation.sources(),
                compilation.warnings(),
                compilation.slips());
    }

    private static CompiledModel assemble(Model model, Options options) {
        Pragmas pragmas = Pragmas.in(model.file());
        Program program = Assembler.assemble(pragmas.code());
        int threads = program.threads().size();
        if (options.threads().orElse(threads) != threads) {
            throw new InputException(model + " is assembly for " + threads + (threads == 1 ? " thread" : " threads")
                    + ", which --threads cannot change.");
        }
        if (!options.defines().isEmpty()) {
            throw new InputException(model + " is assembly, which has no parameters for -D to set.");
        }
        if (!options.args().isEmpty() || !options.stdin().isEmpty()) {
            throw new InputException(model + " is assembly, which takes no arguments and reads no input.");
        }
        Options effective = PragmaOptions.beneath(options, pragmas.options());
        return describe(program, model, effective, List.of(model.file()), List.of(), List.of());
    }

    /** A model that did not come from a file reads no files either, unless it is given folders to look in. */
    private static Includes includes(Model model, Options options) {
        for (Path folder : options.includes()) {
            if (!Files.isDirectory(folder)) {
                throw new InputException("-I takes a folder, and there is no folder '" + folder + "'.");
            }
        }
        return model.path().isEmpty() && options.includes().isEmpty()
                ? Includes.none()
                : Includes.fromFileSystem(options.includes());
    }

    private static CompiledModel describe(
            Program program,
            Model model,
            Options options,
            List<SourceFile> files,
            List<Diagnostic> warnings,
            List<Diagnostic> slips) {
        Map<String, String> sources = new LinkedHashMap<>();
        files.forEach(file -> sources.put(file.name(), file.text()));
        List<String> threads =
                program.threads().stream().map(MachineThread::name).toList();
        return new CompiledModel(
                program,
                new Subject(
                        model.name(),
                        model.location(),
                        sources,
                        options,
                        threads,
                        program.hasMain(),
                        program.hasUndeclaredQueues(),
                        Stream.concat(warnings.stream(), slips.stream().map(CompiledModel::warning))
                                .toList()),
                slips);
    }

    private static Diagnostic warning(Diagnostic slip) {
        return new Diagnostic(
                Diagnostic.Severity.WARNING,
                slip.file(),
                slip.line(),
                slip.column(),
                slip.message() + " This is an error if a run gets here.",
                slip.sourceLine());
    }
}
