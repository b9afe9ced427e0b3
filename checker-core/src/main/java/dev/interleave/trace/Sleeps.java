package dev.interleave.trace;

import dev.interleave.Property;
import dev.interleave.Step.Event;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import java.util.List;
import java.util.stream.Stream;

/** Says what a run does that a sleep in the source would seem to rule out. */
final class Sleeps {
    private Sleeps() {}

    /** A sentence on the last sleep of a run, with a space in front; or nothing. */
    static String of(Run run) {
        List<Action> actions = run.actions();
        int sleep = actions.size() - 1;
        while (sleep >= 0 && !actions.get(sleep).is(Opcode.SLEEP)) {
            sleep--;
        }
        if (sleep < 0 || !dependsOnOrder(run)) {
            return "";
        }
        MachineThread sleeper = actions.get(sleep).thread();
        // The sleep touches nothing, so it could stand anywhere between what its thread does before and after.
        int from = nearestDeed(actions, sleep, -1) + 1;
        int to = nearestDeed(actions, sleep, 1);
        List<MachineThread> meanwhile = movers(actions.subList(from, to), sleeper);
        List<MachineThread> later = Stream.concat(
                        movers(actions.subList(to, actions.size()), sleeper).stream(),
                        run.witness().property() == Property.RACE_FREEDOM
                                        && run.subjects().contains(sleeper)
                                ? run.subjects().stream()
                                : Stream.empty())
                .filter(thread -> !thread.equals(sleeper))
                .distinct()
                .toList();
        String line = English.line(actions.get(sleep));
        if (!meanwhile.isEmpty()) {
            return " In this run " + English.clause(meanwhile, "overtakes", "overtake") + " " + sleeper.name()
                    + ", which sleeps at " + line + ": a sleep orders nothing.";
        }
        return later.isEmpty()
                ? ""
                : " In this run " + sleeper.name() + " is past its sleep at " + line + " before "
                        + English.clause(later, "moves", "move")
                        + " on, which may be rare: but a sleep orders nothing, however long.";
    }

    /** Of deadlocks, only one after a lost signal is a matter of who comes first. */
    private static boolean dependsOnOrder(Run run) {
        return switch (run.witness().property()) {
            case RACE_FREEDOM -> true;
            case DEADLOCK_FREEDOM ->
                run.actions().stream()
                        .anyMatch(action -> action.deed(Event.Kind.LOSES_SIGNAL).isPresent());
            default -> run.endsAtFault();
        };
    }

    private static int nearestDeed(List<Action> actions, int sleep, int direction) {
        int index = sleep + direction;
        while (index >= 0
                && index < actions.size()
                && !(actions.get(index).isBy(actions.get(sleep).thread())
                        && (isDeed(actions.get(index)) || actions.get(index).is(Opcode.ARG)))) {
            index += direction;
        }
        return index;
    }

    private static List<MachineThread> movers(List<Action> actions, MachineThread except) {
        return actions.stream()
                .filter(action -> !action.isBy(except) && isDeed(action))
                .map(Action::thread)
                .distinct()
                .toList();
    }

    private static boolean isDeed(Action action) {
        return !action.reads().isEmpty()
                || !action.writes().isEmpty()
                || action.failure().isPresent()
                || action.instruction().opcode().group() == Opcode.Group.SYNCHRONIZATION;
    }
}
