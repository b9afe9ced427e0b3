package dev.interleave.trace;

import dev.interleave.Step.Event.Kind;
import dev.interleave.Step.Read;
import dev.interleave.Step.Write;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Sentences on what a reader could miss in any run: crashes, spurious wake-ups, time-outs, sleeps, and waiters that are overtaken. */
final class Mishaps {
    private final List<Action> actions;

    private Mishaps(List<Action> actions) {
        this.actions = actions;
    }

    /** Each has a space in front. */
    static String of(Run run) {
        Mishaps mishaps = new Mishaps(run.actions());
        List<String> all = new ArrayList<>(
                mishaps.happenings(action -> action.kind() == Move.Kind.SPURIOUS_WAKEUP, " wakes spuriously at "));
        boolean needsWakeUp = !all.isEmpty() && run.machine().program().hasMain();
        all.addAll(mishaps.happenings(action -> action.deed(Kind.TIMES_OUT).isPresent(), " times out at "));
        all.addAll(mishaps.happenings(action -> action.kind() == Move.Kind.CRASH, " crashes at "));
        return (all.isEmpty() ? "" : " In this run " + English.list(all) + ".")
                + (run.endsAtFault() ? mishaps.lastUncheckedWakeUp().orElse("") : "")
                + (needsWakeUp ? " POSIX allows spurious wake-ups; --no-spurious-wakeups leaves them out." : "")
                + Sleeps.of(run);
    }

    private List<String> happenings(Predicate<Action> wanted, String verb) {
        return actions.stream()
                .filter(wanted)
                .map(action -> action.thread().name() + verb + English.line(action))
                .distinct()
                .toList();
    }

    private Optional<String> lastUncheckedWakeUp() {
        Optional<String> found = Optional.empty();
        for (int index = actions.size() - 1; index >= 0 && found.isEmpty(); index--) {
            if (actions.get(index).is(Opcode.WAIT)
                    && actions.get(index).deed(Kind.RESUMES).isPresent()) {
                found = uncheckedWakeUp(index);
            }
        }
        return found;
    }

    /** Tells of a thread that goes on after a wait, trusting a condition that it has no reason to trust. */
    private Optional<String> uncheckedWakeUp(int resumed) {
        MachineThread waiter = actions.get(resumed).thread();
        int woken = resumed;
        while (!wakes(actions.get(woken), waiter)) {
            woken--;
        }
        List<Action> test = lastTest(waiter, woken);
        if (test.isEmpty() || testsAgain(resumed, test.get(0))) {
            return Optional.empty();
        }
        Action waking = actions.get(woken);
        String unchecked = " did not test its condition at " + English.line(test.get(0)) + " again.";
        if (!waking.isStep()) {
            return Optional.of(" Nobody had signalled " + waiter.name() + ", and it" + unchecked);
        }
        List<String> cells = test.stream()
                .flatMap(action -> action.reads().stream())
                .map(Read::cell)
                .toList();
        for (Action action : actions.subList(woken, resumed)) {
            for (Write write : action.writes()) {
                if (write.isChange() && cells.contains(write.cell())) {
                    String who = action.isBy(waking.thread())
                            ? "then"
                            : action.thread().name() + " got in first and";
                    return Optional.of(
                            " " + waking.thread().name() + " woke " + waiter.name() + " at " + English.line(waking)
                                    + ", but " + who + " set " + write.name() + " to "
                                    + write.after().text() + " at "
                                    + English.line(action) + ", and " + waiter.name() + unchecked);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean wakes(Action action, MachineThread waiter) {
        return (action.kind() == Move.Kind.SPURIOUS_WAKEUP && action.isBy(waiter))
                || action.deed(Kind.WAKES)
                        .filter(deed -> deed.others().contains(waiter))
                        .isPresent();
    }

    /** What a thread tested on the last line at which it tested anything before {@code end}. */
    private List<Action> lastTest(MachineThread thread, int end) {
        List<Action> test = new ArrayList<>();
        for (int index = end - 1; index >= 0; index--) {
            Action action = actions.get(index);
            if (action.isBy(thread) && !test.isEmpty() && !onOneLine(action, test.get(0))) {
                break;
            } else if (action.isBy(thread) && tests(action)) {
                test.add(action);
            }
        }
        return test;
    }

    private boolean testsAgain(int resumed, Action test) {
        return actions.subList(resumed + 1, actions.size()).stream()
                .filter(action -> action.isBy(test.thread()) && action.isStep())
                .takeWhile(action -> tests(action) || action.touchesOnlyRegisters())
                .anyMatch(action -> tests(action) && onOneLine(action, test));
    }

    private static boolean tests(Action action) {
        return !action.reads().isEmpty() || action.is(Opcode.EMPTY);
    }

    private static boolean onOneLine(Action one, Action other) {
        return English.line(one).equals(English.line(other));
    }
}
