package dev.interleave.compiler;

import dev.interleave.Diagnostic;
import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.LimitExceeded;
import dev.interleave.syntax.Definition;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The errors of a program that look like slips of the pen. They cannot refuse it, since an unknown name may be one of
 * the system's that the library lacks, but they are worth a warning even where no run gets.
 */
final class Slips {
    private final FileContext file;
    private final Map<String, Diagnostic> byName = new LinkedHashMap<>();

    Slips(FileContext file) {
        this.file = file;
    }

    /** Notes the error about an unknown name, if a known one is a slip away from it. */
    InputException misspelt(String name, String suggestion, InputException error) {
        if (file.isProgram && !suggestion.isEmpty()) {
            byName.putIfAbsent(name, error.diagnostics().get(0));
        }
        return error;
    }

    /** All of them, in the functions that nothing calls too. That lowers those, so it comes after the real work. */
    List<Diagnostic> in(List<Definition> definitions) {
        for (Definition definition : definitions) {
            if (definition instanceof Definition.Function function
                    && file.scope.findHere(function.declarator().name()) instanceof Symbol.Function symbol
                    && symbol.definition() != null) {
                try {
                    Inliner.survey(file, symbol);
                } catch (InputException | LimitExceeded unsupported) {
                    // Nothing calls it, so it may use what it likes.
                }
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparing(Diagnostic::file).thenComparingInt(Diagnostic::line))
                .limit(Errors.MOST)
                .toList();
    }
}
