package dev.interleave.compiler;

import dev.interleave.Diagnostic;
import dev.interleave.machine.Program;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Word;
import java.util.List;

/**
 * A compiled file.
 *
 * @param sources the files that were read, the main one first
 * @param slips the misspelt names of a program, each of which is an error if a run gets to it
 * @param defaultOptions the words of each {@code #pragma interleave --option}
 */
public record Compilation(
        Program program,
        List<SourceFile> sources,
        List<Diagnostic> warnings,
        List<Diagnostic> slips,
        List<Word> defaultOptions) {
    public Compilation {
        sources = List.copyOf(sources);
        warnings = List.copyOf(warnings);
        slips = List.copyOf(slips);
        defaultOptions = List.copyOf(defaultOptions);
    }
}
