package dev.interleave.cli;

import dev.interleave.Diagnostic;
import dev.interleave.InputException;
import dev.interleave.SearchControl;
import dev.interleave.SpecCheck;
import dev.interleave.SpecResult;
import dev.interleave.TextStyle;
import java.time.Duration;
import java.util.List;

/**
 * One check of a spec, as {@code verify} reports it.
 *
 * @param message what went wrong, in one line
 * @param details the same with its traces or source lines
 */
record CheckRun(
        SpecCheck check, Status status, String message, String details, List<Diagnostic> warnings, Duration time) {
    enum Status {
        PASSED,
        FAILED,
        /** The check could not be run: its model does not compile, say. */
        ERROR,
        /** The command was interrupted before it got to the check. */
        SKIPPED
    }

    /** One model that does not compile should not hide how the others fare, so its error is a result too. */
    static CheckRun of(SpecCheck check, TextStyle style, SearchControl control) {
        long start = System.nanoTime();
        try {
            SpecResult result = check.run(control);
            Status status = result.passed() ? Status.PASSED : Status.FAILED;
            return new CheckRun(check, status, result.message(), result.toText(style), result.warnings(), since(start));
        } catch (InputException e) {
            String details = e.getMessage() + "\n";
            String message = details.lines().findFirst().orElseThrow();
            return new CheckRun(check, Status.ERROR, message, details, List.of(), since(start));
        } catch (RuntimeException fault) {
            throw new IllegalStateException("while checking " + check, fault);
        }
    }

    static CheckRun skipped(SpecCheck check) {
        return new CheckRun(check, Status.SKIPPED, "interrupted", "", List.of(), Duration.ZERO);
    }

    static long count(List<CheckRun> runs, Status status) {
        return runs.stream().filter(run -> run.status == status).count();
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
