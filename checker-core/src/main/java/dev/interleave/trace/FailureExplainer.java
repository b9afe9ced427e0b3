package dev.interleave.trace;

import dev.interleave.Property;
import dev.interleave.Step.Read;
import dev.interleave.Trace;
import dev.interleave.machine.Failure;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says which condition is false or what is undefined, where, and on which values. */
final class FailureExplainer {
    private static final int MOST_VALUES = 8;
    private static final int MOST_STALE_READS = 2;

    /** A read, and the index of its action. */
    private record Input(int index, Read read) {}

    private FailureExplainer() {}

    static Explanation explain(Run run) {
        Explanation failure = failure(run);
        History history = new History(run.actions());
        List<String> stale = run.threads().stream()
                .flatMap(thread -> history.staleRead(thread, 0).stream())
                .limit(MOST_STALE_READS)
                .toList();
        String cause = stale.isEmpty() ? "" : " " + String.join(", and ", stale) + ".";
        return new Explanation(failure.message() + cause, failure.events(), failure.endings());
    }

    private static Explanation failure(Run run) {
        if (!run.moves().isEmpty()
                && run.moves().get(run.moves().size() - 1).failure().isPresent()) {
            return ofThread(run);
        }
        Failure.Kind kind = run.witness().property() == Property.ASSERTIONS
                ? Failure.Kind.ASSERTION
                : Failure.Kind.UNDEFINED_BEHAVIOR;
        boolean ended = run.threads().stream().allMatch(thread -> thread.isDaemon() || run.hasFinished(thread));
        for (MachineThread observer : run.machine().program().observersDue(ended)) {
            TriedMove attempt = Recorder.attempt(run.machine(), run.last().copy(), observer);
            if (attempt.failure().filter(failure -> failure.kind() == kind).isPresent()) {
                return ofObserver(run, attempt);
            }
        }
        throw new IllegalStateException(
                "the witness for " + run.witness().property().id() + " ends in no failure");
    }

    private static Explanation ofThread(Run run) {
        List<Action> actions = run.actions();
        Action failing = actions.get(actions.size() - 1);
        Failure failure = failing.failure().orElseThrow();
        String name = failing.thread().name();
        String message = failure.kind() == Failure.Kind.ASSERTION
                ? name + " fails the assertion " + quote(failure) + " at " + English.line(failing) + "."
                : name + " has undefined behaviour at " + English.line(failing) + ": " + failure.detail() + "."
                        + Provenance.of(run);
        History history = new History(actions);
        Names names = new Names(run.machine());
        List<Input> inputs = inputs(actions).stream()
                .filter(input -> !names.isInternal(input.read.cell()))
                .toList();
        if (!inputs.isEmpty()) {
            List<String> values = inputs.stream()
                    .map(input -> English.equation(input.read) + " (" + history.origin(input.read, input.index) + ")")
                    .distinct()
                    .toList();
            message += " It read " + English.list(values)
                    + lostUpdate(history, inputs.stream().map(Input::read).toList())
                            .map(update -> "; an update was lost: " + update)
                            .orElse("")
                    + ".";
        }
        return new Explanation(message);
    }

    /** The reads on the failing line, and the earlier ones that its registers were computed from. */
    private static List<Input> inputs(List<Action> actions) {
        Action failing = actions.get(actions.size() - 1);
        Deque<Input> inputs = new ArrayDeque<>();
        Set<Integer> needed = new HashSet<>();
        boolean sameLine = true;
        int nextPc = Integer.MAX_VALUE;
        for (int index = actions.size() - 1; index >= 0 && inputs.size() < MOST_VALUES; index--) {
            Action action = actions.get(index);
            if (!action.isStep() || !action.isBy(failing.thread())) {
                continue;
            }
            sameLine &= action.position().line() == failing.position().line() && action.pc() < nextPc;
            nextPc = action.pc();
            boolean feeds = needed.remove(action.instruction().result());
            if (sameLine || feeds) {
                needed.addAll(action.code().registersRead());
                for (Read read : action.reads()) {
                    inputs.addFirst(new Input(index, read));
                }
            }
        }
        return new ArrayList<>(inputs);
    }

    private static Explanation ofObserver(Run run, TriedMove attempt) {
        Failure failure = attempt.failure().orElseThrow();
        boolean invariant = attempt.thread().routine().kind() == Routine.Kind.INVARIANT;
        boolean isFalse = failure.kind() == Failure.Kind.ASSERTION;
        List<Read> reads = attempt.actions().stream()
                .flatMap(action -> action.reads().stream())
                .toList();
        String verdict = (isFalse ? "is false" : "has undefined behaviour (" + failure.detail() + ")")
                + (reads.isEmpty() ? "" : ": " + English.equations(reads));
        String message = (invariant ? "The invariant " : "When the run has ended, the condition ")
                + (isFalse ? quote(failure) + " " : "")
                + "at " + English.line(attempt.last()) + " " + verdict + "."
                + lostUpdate(new History(run.actions()), reads)
                        .map(update -> "An update was lost: " + update)
                        .or(() -> invariant ? Optional.of(lastWrite(run)) : Optional.empty())
                        .map(cause -> " " + cause + ".")
                        .orElse("");
        Trace.Ending ending = TraceBuilder.ending(
                invariant ? "invariant" : "finally", attempt.last().position(), verdict);
        return new Explanation(message, Map.of(), List.of(ending));
    }

    private static String lastWrite(Run run) {
        return run.actions().stream()
                .flatMap(action -> action.writes().stream()
                        .filter(write -> write.isChange())
                        .map(write -> "The last change was " + action.thread().name() + " setting " + write.name()
                                + " to " + write.after().text() + " at " + English.line(action)))
                .reduce((earlier, later) -> later)
                .orElse("That is so from the start");
    }

    private static Optional<String> lostUpdate(History history, List<Read> reads) {
        return reads.stream()
                .map(Read::cell)
                .distinct()
                .limit(MOST_VALUES)
                .flatMap(cell -> history.lostUpdate(cell).stream())
                .findFirst();
    }

    private static String quote(Failure failure) {
        return "`" + failure.detail() + "`";
    }
}
