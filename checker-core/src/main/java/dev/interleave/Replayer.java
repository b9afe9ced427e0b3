package dev.interleave;

import dev.interleave.property.Refutation;
import dev.interleave.replay.OutcomeReplay;
import dev.interleave.replay.ResultReplay;
import dev.interleave.replay.ScheduledRun;
import dev.interleave.report.Escapes;
import dev.interleave.source.Limits;
import dev.interleave.source.SourceFile;
import dev.interleave.source.SourceFiles;
import dev.interleave.spec.ExportedReport;
import dev.interleave.spec.ReportReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Executes runs that are given to it: the traces of an exported report, or a schedule. Like {@link Checker} it prints
 * nothing and keeps no state.
 */
public final class Replayer {

    private Replayer() {}

    /**
     * Takes every step of every trace in a {@linkplain SearchReport#toJson() JSON report} again, and checks that the
     * violation, bound or outcome follows. The model and its headers come from the report: no other file is read.
     *
     * @throws InputException if the file is not a whole report, has a newer format, or its model does not compile
     */
    public static ReplayResult replay(Path report) {
        return replay(SourceFiles.read(report, Limits.REPORT_BYTES));
    }

    /**
     * The same for the text of a report, under the name that messages will use for it.
     *
     * @throws InputException if the text is not a whole report, has a newer format, or its model does not compile
     */
    public static ReplayResult replay(String name, String json) {
        SourceFiles.requireSize(name, json.length(), Limits.REPORT_BYTES);
        return replay(new SourceFile(name, json));
    }

    /**
     * Executes one interleaving, and watches the safety properties along it.
     *
     * <p>A step is one operation that matters to other threads, with the private computing around it: a read or a write
     * of a global or of shared memory, an operation on a lock, semaphore, condition or thread, an atomic block, a choice
     * or a print, or entering or leaving a section. So {@code count++} is two steps. Options about the search and the
     * properties play no part.
     *
     * @param schedule steps between commas: {@code A} is a step of that thread, {@code A*3} three of them, {@code A:1} a
     *     step that takes alternative 1 of its choice (the default is 0), {@code A:flush} a pending store reaching
     *     memory, {@code A:wake} a spurious wake-up and {@code A:crash} a crash. {@code P0} stands for {@code P[0]}
     * @throws InputException if the model does not compile, or the schedule is malformed or names no thread of it
     */
    public static RunResult run(Model model, Options options, String schedule) {
        CompiledModel compiled = CompiledModel.of(model, options);
        ScheduledRun.Course course = ScheduledRun.run(compiled.program(), compiled.options(), schedule);
        return new RunResult(
                compiled.subject().warnings(),
                course.trace(),
                course.violations(),
                course.obstacle(),
                course.movable(),
                course.outcome());
    }

    private static ReplayResult replay(SourceFile file) {
        try {
            return ReplayResult.confirming(rebuild(ReportReader.read(file)));
        } catch (Refutation refutation) {
            return ReplayResult.refusing(Escapes.visible(refutation.reason()));
        } catch (InputException problem) {
            throw harmless(problem);
        }
    }

    private static SearchReport rebuild(ExportedReport stated) {
        CompiledModel compiled = CompiledModel.of(model(stated.sources()), stated.options(), stated.sources());
        Subject subject = compiled.subject();
        subject = subject.isProgram() ? subject.after(stated.threads(), List.of()) : subject;
        ExportedReport.Effort effort = stated.effort();
        Statistics statistics = new Statistics(effort.states(), effort.transitions());
        RunInfo run = new RunInfo(effort.time(), effort.searchTime(), effort.workers());
        SearchReport report;
        if (stated.outcomes().isPresent()) {
            ExportedReport.Outcomes outcomes = stated.outcomes().get();
            OutcomeReplay replay = new OutcomeReplay(compiled.program(), compiled.options(), outcomes.listed());
            OutcomeReport.Listing listing = new OutcomeReport.Listing(
                    replay.shown(), replay.confirm(), outcomes.incomplete(), outcomes.notes());
            report = new OutcomeReport(subject, listing, stated.assumptions(), statistics, run);
        } else {
            ResultReplay replay = new ResultReplay(compiled.program(), compiled.options());
            List<PropertyResult> results =
                    stated.results().stream().map(replay::confirm).toList();
            report = new Report(subject, results, stated.concurrency(), stated.assumptions(), statistics, run);
        }
        if (report.verdict() != stated.verdict()) {
            throw new Refutation("its verdict is '" + stated.verdict().id() + "', but its answers come to '"
                    + report.verdict().id() + "'");
        }
        return report;
    }

    /** An entry of the catalogue keeps its name, so that the commands that a report suggests still work. */
    private static Model model(Map<String, String> sources) {
        Map.Entry<String, String> main = sources.entrySet().iterator().next();
        Model model = Model.of(main.getKey(), main.getValue());
        return Catalogue.find(model.name())
                .map(entry -> Model.fromCatalogue(entry.name()))
                .filter(entry -> entry.file().name().equals(main.getKey())
                        && entry.source().equals(model.source()))
                .orElse(model);
    }

    /** A report is someone else's file, so even its line ends must not reach the terminal. */
    private static InputException harmless(InputException problem) {
        if (problem.diagnostics().isEmpty()) {
            return new InputException(Escapes.visible(String.valueOf(problem.getMessage())));
        }
        return new InputException(problem.diagnostics().stream()
                .map(it -> new Diagnostic(
                        it.severity(),
                        Escapes.visible(it.file()),
                        it.line(),
                        it.column(),
                        Escapes.visible(it.message()),
                        it.sourceLine()))
                .toList());
    }
}
