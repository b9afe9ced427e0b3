package dev.interleave.trace;

import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.State;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Why no thread can complain of a cycle: each moves in it, or has a reason not to. */
final class Fairness {
    /** In the order in which they are told. */
    private enum Excuse {
        MOVES("keeps moving", "keep moving"),
        BLOCKED("is blocked", "are blocked"),
        SOMETIMES_BLOCKED("is blocked at some point of each round", "are blocked at some point of each round"),
        BARRED("is barred by the scheduler", "are barred by the scheduler"),
        SOMETIMES_BARRED(
                "is barred by the scheduler at some point of each round",
                "are barred by the scheduler at some point of each round"),
        RESTS("may stay in remainder", "may stay in remainder"),
        FINISHED("has finished", "have finished"),
        CRASHED("has crashed", "have crashed");

        private final String singular;
        private final String plural;

        Excuse(String singular, String plural) {
            this.singular = singular;
            this.plural = plural;
        }
    }

    private final Run run;
    private final Map<Excuse, List<MachineThread>> excused = new EnumMap<>(Excuse.class);
    private final List<Wait> blocked = new ArrayList<>();
    private boolean shown = true;

    private Fairness(Run run) {
        this.run = run;
    }

    static Fairness of(Run run) {
        Set<MachineThread> movers =
                run.cycle().stream().filter(Action::isStep).map(Action::thread).collect(Collectors.toSet());
        Fairness fairness = new Fairness(run);
        for (MachineThread thread : run.threads()) {
            Excuse excuse = movers.contains(thread) ? Excuse.MOVES : fairness.excuseIdle(thread);
            fairness.excused
                    .computeIfAbsent(excuse, unused -> new ArrayList<>())
                    .add(thread);
        }
        return fairness;
    }

    private Excuse excuseIdle(MachineThread thread) {
        if (run.hasFinished(thread)) {
            return run.hasCrashed(thread) ? Excuse.CRASHED : Excuse.FINISHED;
        } else if (thread.routine().restsAt(run.pc(thread))) {
            return Excuse.RESTS;
        }
        PlainState state = run.stateAfter(run.cycleStart());

        List<Action> past = run.actionsOf(thread);
        Optional<Wait> first = waitIn(state, thread, past);
        boolean always = first.isPresent();
        for (int move = run.cycleStart(); move < run.moves().size() && (always || first.isEmpty()); move++) {
            run.advance(state, move);
            Optional<Wait> wait = waitIn(state, thread, past);
            first = first.or(() -> wait);
            always &= wait.isPresent();
        }
        first.ifPresent(blocked::add);
        shown &= first.isPresent();
        if (first.flatMap(Wait::barring).isPresent()) {
            return always ? Excuse.BARRED : Excuse.SOMETIMES_BARRED;
        }
        return always || run.cycleStart() == run.moves().size() ? Excuse.BLOCKED : Excuse.SOMETIMES_BLOCKED;
    }

    private Optional<Wait> waitIn(State state, MachineThread thread, List<Action> past) {
        TriedMove attempt = Recorder.attempt(run.machine(), new Draft(state), thread);
        boolean chooses = attempt.actions().stream()
                .anyMatch(action -> !action.effects().choices().isEmpty());
        return attempt.isBlocked() && !chooses
                ? Optional.of(Wait.blocked(run.machine(), state, attempt, past))
                : Wait.barred(run.machine(), state, thread);
    }

    /** False if an idle thread can move all along, or whether it can depends on a choice. */
    boolean isShown() {
        return shown;
    }

    /** The idle threads that cannot move in some state of the cycle, as they wait in the first such state. */
    List<Wait> blocked() {
        return blocked;
    }

    Optional<Wait> waitOf(MachineThread thread) {
        return blocked.stream().filter(wait -> wait.thread().equals(thread)).findFirst();
    }

    /** Such as "P[0] keeps moving, and P[1] may stay in remainder". */
    String reasons() {
        List<String> reasons = new ArrayList<>();
        excused.forEach((excuse, threads) -> reasons.add(English.clause(threads, excuse.singular, excuse.plural)));
        if (run.cycle().stream().anyMatch(action -> action.kind() == Move.Kind.FLUSH)) {
            reasons.add("every store reaches memory");
        }
        int last = reasons.size() - 1;
        return last == 0 ? reasons.get(0) : String.join(", ", reasons.subList(0, last)) + ", and " + reasons.get(last);
    }
}
