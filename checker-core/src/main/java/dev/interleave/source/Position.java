package dev.interleave.source;

import dev.interleave.Diagnostic;
import dev.interleave.Diagnostic.Severity;
import dev.interleave.InputException;
import java.util.List;
import java.util.function.Supplier;

/** A place in a file. Lines and columns count from 1. */
public record Position(SourceFile file, int line, int column) {
    public InputException error(String message) {
        return new InputException(List.of(diagnostic(Severity.ERROR, message)));
    }

    /** The end of the compilation, for a limit. The message has {@code %s} in its place. */
    public LimitExceeded beyond(long limit, String message) {
        return new LimitExceeded(error(message.replace("%s", Limits.spell(limit))));
    }

    /** The same problem at this place, unless it has a place already. */
    public InputException locate(InputException problem) {
        return problem.diagnostics().isEmpty() ? error(String.valueOf(problem.getMessage())) : problem;
    }

    /** Does what this place asks for, and {@linkplain #locate locates} here whatever is wrong with it. */
    public <T> T blame(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw locate(e);
        }
    }

    /** The line, as a trace or a listing quotes it. */
    public String quotedLine() {
        return file.quotedLine(line);
    }

    public boolean isOnLineOf(Position other) {
        return line == other.line && file.equals(other.file);
    }

    public Diagnostic diagnostic(Severity severity, String message) {
        return new Diagnostic(severity, file.name(), line, column, message, file.line(line));
    }

    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
