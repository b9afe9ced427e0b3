package dev.interleave.trace;

import dev.interleave.Trace;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Program;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which two accesses race, and which locks fail to keep them apart. */
final class RaceExplainer {
    private static final String PLAIN_LOCK =
            " A lock or flag made of plain variables is a data race by definition, even if its logic is"
                    + " right: declare them _Atomic. The other properties are checked all the same.";

    /** One of the two accesses, which has yet to be made. */
    private record Side(Action action, Access access) {
        MachineThread thread() {
            return action.thread();
        }

        String verb() {
            return (access.writes() ? "write" : "read");
        }
    }

    private final Run run;
    private final Names names;

    private RaceExplainer(Run run) {
        this.run = run;
        this.names = new Names(run.machine());
    }

    static Explanation explain(Run run) {
        RaceExplainer explainer = new RaceExplainer(run);
        List<Side> theirs = explainer.sides(run.subjects().get(1));
        return explainer.sides(run.subjects().get(0)).stream()
                .flatMap(one -> theirs.stream()
                        .filter(other -> one.access.racesWith(other.access))
                        .map(other -> explainer.explain(one, other)))
                .findFirst()
                // Only a choice within an atomic block can hide the access.
                .orElseGet(() -> new Explanation(English.names(run.subjects())
                        + " may be about to access one cell, one of them writing, and nothing orders the two."));
    }

    private List<Side> sides(MachineThread thread) {
        return Recorder.attempt(run.machine(), new Draft(run.last()), thread).actions().stream()
                .flatMap(action -> action.effects().accesses().stream().map(access -> new Side(action, access)))
                .toList();
    }

    private Explanation explain(Side one, Side other) {
        String cell = names.in(
                run.last(),
                names.slotAt(Math.max(one.access.pointer(), other.access.pointer()))
                        .orElseThrow());
        String message = one.thread().name() + " is about to " + one.verb() + " " + cell + " at "
                + English.line(one.action)
                + " just as " + other.thread().name() + " is about to " + other.verb() + " it at "
                + English.line(other.action)
                + ", and nothing orders the two." + (isPlainLock(one, other) ? PLAIN_LOCK : protection(one, other));
        List<Trace.Ending> endings = Stream.of(one, other)
                .map(side -> TraceBuilder.ending(
                        side.thread().name(), side.action.position(), "is about to " + side.verb() + " " + cell))
                .toList();
        return new Explanation(message, Map.of(), endings);
    }

    private boolean isPlainLock(Side one, Side other) {
        Program program = run.machine().program();
        boolean inProtocol = Stream.of(one, other)
                .allMatch(side -> side.thread().routine().isContender()
                        && side.thread().routine().sectionsAt(side.action.pc()).isEmpty()
                        && locks(side).isEmpty());
        return inProtocol || Spinning.isOnCellOf(program, one.action) || Spinning.isOnCellOf(program, other.action);
    }

    private String protection(Side one, Side other) {
        List<String> first = locks(one);
        List<String> second = locks(other);
        String atomic = Stream.of(one, other)
                .filter(side -> side.access.atomic())
                .map(side -> " Only the access by " + side.thread().name() + " is atomic.")
                .collect(Collectors.joining());
        if (first.isEmpty() && second.isEmpty()) {
            return " Neither holds a mutex." + atomic;
        }
        return " " + holds(one, first) + (first.isEmpty() || second.isEmpty() ? ", but " : " and ")
                + holds(other, second) + (first.isEmpty() || second.isEmpty() ? "." : ": they have no mutex in common.")
                + atomic;
    }

    private static String holds(Side side, List<String> locks) {
        return side.thread().name() + " holds " + (locks.isEmpty() ? "no mutex" : English.list(locks));
    }

    private List<String> locks(Side side) {
        return new Holders(run)
                .locksOf(side.thread()).stream()
                        .map(lock -> names.in(run.last(), lock))
                        .toList();
    }
}
