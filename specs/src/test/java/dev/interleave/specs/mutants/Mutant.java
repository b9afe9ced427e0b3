package dev.interleave.specs.mutants;

import dev.interleave.Catalogue;
import dev.interleave.InputException;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.compiler.Compiler;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.assembly.Assembler;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** The text of a catalogue entry after some slips, under a name that says which. */
record Mutant(String name, String source) {
    static Mutant ofEntry(String name) {
        return new Mutant(name, Model.fromCatalogue(name).source());
    }

    static List<Mutant> originals() {
        return Catalogue.entries().stream().map(entry -> ofEntry(entry.name())).toList();
    }

    Mutant replace(Tokens.Span span, String text, String slip) {
        String before = source.substring(0, span.start());
        long line = 1 + before.chars().filter(c -> c == '\n').count();
        int column = span.start() - before.lastIndexOf('\n');
        return new Mutant(name + ", " + line + ":" + column + " " + slip, before + text + source.substring(span.end()));
    }

    /** With the model's {@code N} set, if it has one. */
    Options sized(int size) {
        Options options = Options.defaults().withWorkers(1);
        return source.contains("param int N ") ? options.withThreads(size) : options;
    }

    Model model() {
        return Model.of(fileName(), source);
    }

    /** Empty if it does not compile. A program's errors are left in its code, for the run that reaches them. */
    Optional<Program> program(Options options) {
        SourceFile file = new SourceFile(fileName(), source);
        try {
            return Optional.of(
                            Tokens.isAssembly(source)
                                    ? Assembler.assemble(file)
                                    : Compiler.compile(file, Includes.none(), options.defines(), options.threads())
                                            .program())
                    .filter(program -> program.routines().stream().noneMatch(it -> it.has(Opcode.UNSUPPORTED)));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }

    private String fileName() {
        return Tokens.isAssembly(source) ? "mutant.asm" : "mutant.c";
    }

    @Override
    public String toString() {
        return name;
    }
}
