package dev.interleave;

import dev.interleave.check.Checks;
import dev.interleave.check.Findings;
import dev.interleave.check.OutcomeFindings;
import dev.interleave.check.OutcomeSearch;
import java.time.Duration;
import java.util.List;

/**
 * Checks models. It prints nothing and keeps no state, so several threads may call it at once. Interrupting the calling
 * thread has the effect of {@link SearchControl#cancel()}, and leaves the thread interrupted.
 */
public final class Checker {
    private Checker() {}

    /**
     * Checks the properties that suit a model, with no limits.
     *
     * @throws InputException if the model does not compile
     */
    public static Report check(Model model) {
        return check(model, Options.defaults());
    }

    /**
     * Explores every interleaving of a model's threads, or as many as the options allow.
     *
     * @throws InputException if the model does not compile, or the options do not fit it
     */
    public static Report check(Model model, Options options) {
        return check(model, options, SearchControl.silent());
    }

    /**
     * The same, with a control that reports progress and can cancel the search.
     *
     * @throws InputException if the model does not compile, or the options do not fit it
     */
    public static Report check(Model model, Options options, SearchControl control) {
        long start = System.nanoTime();
        CompiledModel compiled = CompiledModel.of(model, options);
        long compiledAt = System.nanoTime();
        Findings findings = compiled.search(() -> Checks.run(compiled.program(), compiled.options(), control));
        return new Report(
                compiled.after(findings.program(), findings.warnings()),
                findings.results(),
                findings.concurrency(),
                findings.assumptions(),
                new Statistics(findings.states(), findings.transitions()),
                runInfo(start, compiledAt, options));
    }

    /**
     * Lists every way in which a model's runs can end. Options that choose properties play no part.
     *
     * @param shown variables or cells, such as {@code count}, {@code a[1]} or {@code M.x}, or {@code output} for what
     *     is printed; with none, all global data and the output
     * @throws InputException if the model does not compile, or the options or names do not fit it
     */
    public static OutcomeReport outcomes(Model model, Options options, List<String> shown) {
        return outcomes(model, options, shown, SearchControl.silent());
    }

    /**
     * The same, with a control that reports progress and can cancel the search.
     *
     * @throws InputException if the model does not compile, or the options or names do not fit it
     */
    public static OutcomeReport outcomes(Model model, Options options, List<String> shown, SearchControl control) {
        long start = System.nanoTime();
        CompiledModel compiled = CompiledModel.of(model, options);
        long compiledAt = System.nanoTime();
        OutcomeFindings findings =
                compiled.search(() -> OutcomeSearch.run(compiled.program(), compiled.options(), shown, control));
        return new OutcomeReport(
                compiled.after(findings.program(), List.of()),
                new OutcomeReport.Listing(shown, findings.outcomes(), findings.incomplete(), findings.notes()),
                findings.assumptions(),
                new Statistics(findings.states(), findings.transitions()),
                runInfo(start, compiledAt, options));
    }

    private static RunInfo runInfo(long start, long compiledAt, Options options) {
        long now = System.nanoTime();
        return new RunInfo(Duration.ofNanos(now - start), Duration.ofNanos(now - compiledAt), options.workers());
    }
}
