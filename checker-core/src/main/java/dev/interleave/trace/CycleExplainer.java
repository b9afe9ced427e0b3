package dev.interleave.trace;

import dev.interleave.Property;
import dev.interleave.Trace;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.PlainState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says who never gets on in an endless run, and why that run is fair. */
final class CycleExplainer {
    private CycleExplainer() {}

    static Explanation explain(Run run) {
        Fairness fairness = Fairness.of(run);
        List<Action> cycle = run.cycle();
        List<MachineThread> subjects = run.subjects().isEmpty()
                ? run.threads().stream().filter(thread -> !thread.isDaemon()).toList()
                : run.subjects();
        List<Wait> waits = subjects.stream()
                .flatMap(thread -> waitOf(run, thread, fairness).stream())
                .toList();
        boolean named = subjects.size() == 1 && run.witness().property() != Property.TERMINATION;
        List<String> details = waits.stream()
                .map(wait -> (named ? "it" : wait.thread().name()) + " " + wait.phrase())
                .toList();
        String message = claim(run)
                + (details.isEmpty() ? "" : ": " + String.join("; ", details))
                + (run.witness().property() == Property.STARVATION_FREEDOM ? entries(cycle) : "")
                + shift(run)
                + "."
                + waits.stream()
                        .flatMap(wait -> cause(run, wait).stream())
                        .findFirst()
                        .orElse("")
                + (cycle.isEmpty() ? " It is fair to stop here: " : " The cycle is fair: ")
                + fairness.reasons() + ".";
        // In a cycle a thread is blocked only now and then, so only a run that stops leaves it waiting.
        List<Trace.Ending> endings = cycle.isEmpty()
                ? fairness.blocked().stream().map(wait -> wait.ending("")).toList()
                : List.of();
        return new Explanation(message, Map.of(), endings);
    }

    private static String claim(Run run) {
        return switch (run.witness().property()) {
            case PROGRESS ->
                "Nobody enters any more, though " + English.clause(run.subjects(), "is", "are") + " trying to";
            case STARVATION_FREEDOM -> English.clause(run.subjects(), "starves", "starve");
            default -> "The run never ends";
        };
    }

    private static Optional<Wait> waitOf(Run run, MachineThread thread, Fairness fairness) {
        List<Action> own = run.cycle().stream()
                .filter(action -> action.isStep() && action.isBy(thread))
                .toList();
        return own.isEmpty() ? fairness.waitOf(thread) : Optional.of(Wait.looping(run.machine(), thread, own));
    }

    /** Why a thread never gets the object that it waits for. */
    private static Optional<String> cause(Run run, Wait wait) {
        if (wait.object().isEmpty()) {
            return Optional.empty();
        }
        int object = wait.object().get();
        String name = new Names(run.machine()).in(run.last(), object);
        String waiter = wait.thread().name();
        List<Deed> deeds = run.cycle().stream()
                .flatMap(action -> action.deeds().stream())
                .filter(deed -> deed.object() == object)
                .toList();
        if (deeds.stream().anyMatch(deed -> !deed.others().isEmpty())) {
            return Optional.of(" Whenever a waiter for " + name + " is picked, " + waiter + " is passed over.");
        } else if (!deeds.isEmpty() && Primitive.isWeak(run.machine(), object)) {
            return Optional.of(" Whenever " + name + " is free another thread takes it first, as it keeps no queue.");
        }
        List<String> holders =
                new Holders(run).of(object).stream().map(run::nameWithFate).toList();
        if (deeds.isEmpty() && !holders.isEmpty()) {
            return Optional.of(" Nobody gives back " + name + ", which " + English.list(holders) + " took.");
        }
        return deeds.isEmpty() && Primitive.of(run.machine(), object) == Primitive.CONDITION
                ? Optional.of(" Nobody signals " + name + " any more.")
                : Optional.empty();
    }

    private static String entries(List<Action> cycle) {
        List<MachineThread> entering = cycle.stream()
                .filter(Action::enters)
                .map(Action::thread)
                .distinct()
                .toList();
        return entering.isEmpty()
                ? ", and nobody enters any more"
                : ", while " + English.clause(entering, "enters", "enter") + " again and again";
    }

    /** A remark in brackets if the cycle repeats with higher counters; otherwise nothing. */
    static String shift(Run run) {
        PlainState start = run.stateAfter(run.cycleStart());
        if (start.hasSameValues(run.last())) {
            return "";
        }
        Names names = new Names(run.machine());
        List<String> shifts = new ArrayList<>();
        for (int slot = 0; slot < run.machine().slots().cellCount(); slot++) {
            long rise = run.last().get(slot) - start.get(slot);
            if (rise > 0) {
                shifts.add(names.cell(slot) + " by " + rise);
            }
        }
        // Registers alone may differ because they are dead, which is no shift.
        return shifts.isEmpty()
                ? ""
                : " (the cycle repeats with higher counters: the round shown raises " + English.list(shifts) + ")";
    }
}
