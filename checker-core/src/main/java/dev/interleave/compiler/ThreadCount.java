package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.machine.Program;
import dev.interleave.source.SourceFile;
import dev.interleave.syntax.TranslationUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** What {@code --threads} asks of a file: it sets {@code N}, and a file without one must have that many threads. */
record ThreadCount(OptionalInt wanted, SourceFile main) {
    private static final String NAME = "N";

    Map<String, String> addedTo(Map<String, String> defines) {
        Map<String, String> settings = new HashMap<>(defines);
        wanted.ifPresent(count -> {
            String defined = settings.put(NAME, Integer.toString(count));
            if (defined != null && !defined.strip().equals(Integer.toString(count))) {
                throw new InputException("--threads " + count + " and -D N=" + defined + " disagree. Give only one.");
            }
        });
        return settings;
    }

    void requireApplicable(TranslationUnit unit) {
        if (unit.isProgram() && setsNothing(unit)) {
            throw new InputException(main.name() + " creates its own threads and has no N, so --threads cannot apply."
                    + " Use -D for a macro, or give arguments after --.");
        }
    }

    void requireMet(TranslationUnit unit, Program program) {
        int count = program.threads().size();
        if (setsNothing(unit) && wanted.getAsInt() != count) {
            throw new InputException(main.name() + " has " + count + (count == 1 ? " thread" : " threads")
                    + " and no N, so --threads " + wanted.getAsInt() + " cannot apply. To vary the number, write"
                    + " 'param int N = " + count + ";' and 'thread P(int i : N)'.");
        }
    }

    private boolean setsNothing(TranslationUnit unit) {
        return wanted.isPresent() && !unit.words().contains(NAME);
    }
}
