package dev.interleave.trace;

import dev.interleave.Step.Event;
import dev.interleave.Step.Read;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Says who is inside together, and which reads let them in. */
final class ExclusionExplainer {
    private record Claim(long resource, boolean reader) {}

    private final Run run;

    private ExclusionExplainer(Run run) {
        this.run = run;
    }

    static Explanation explain(Run run) {
        ExclusionExplainer explainer = new ExclusionExplainer(run);
        for (int index = run.actions().size() - 1; index >= 0; index--) {
            Action action = run.actions().get(index);
            List<MachineThread> inside = action.enters() ? explainer.rivals(action.thread()) : List.of();
            if (!inside.isEmpty()) {
                return explainer.explain(index, inside);
            }
        }
        throw new IllegalStateException("the witness for mutual exclusion does not end with two threads inside");
    }

    private Explanation explain(int entry, List<MachineThread> inside) {
        List<Action> before = run.actions().subList(0, entry);
        Action entering = run.actions().get(entry);
        MachineThread second = entering.thread();
        MachineThread first = inside.get(0);
        String breach = (entering.is(Opcode.ENTER_SHARED) ? "as a reader " : "") + "while "
                + English.clause(inside, "is", "are") + " inside"
                + (inside.stream().allMatch(this::onlyReads)
                        ? (inside.size() == 1 ? " as a reader" : " as readers")
                        : "");
        String resource = run.machine().program().routines().stream()
                        .flatMap(routine -> routine.code().stream())
                        .anyMatch(code ->
                                code.opcode().enters() && !code.operands().isEmpty())
                ? ", and both claim resource " + contested(first, second).orElseThrow()
                : "";

        History history = new History(before);
        int firstStart = approachStart(before, first);
        int secondStart = approachStart(before, second);
        String cause = history.staleRead(second, secondStart)
                .or(() -> history.earlyRead(second, secondStart, first, firstStart))
                .or(() -> lastCheck(before, second, secondStart))
                .orElse(second.name() + " read nothing on its way in");
        String otherCause = history.staleRead(first, firstStart)
                .or(() -> history.earlyRead(first, firstStart, second, secondStart))
                .map(read -> ", and " + read)
                .orElse("");
        String message = second.name() + " enters its critical section at " + English.line(entering) + " " + breach
                + resource + ". " + cause + otherCause + ".";
        return new Explanation(message, Map.of(entry, new Event(Event.Kind.ENTERS, "enters " + breach)), List.of());
    }

    /** The first action of a thread's latest way in. */
    private static int approachStart(List<Action> actions, MachineThread thread) {
        for (int index = actions.size() - 1; index >= 0; index--) {
            Action action = actions.get(index);
            boolean leavesAll = action.is(Opcode.LEAVE)
                    && action.thread().routine().sectionsAt(action.pc()).size() == 1;
            if (action.isBy(thread) && (leavesAll || action.is(Opcode.REMAINDER))) {
                return index + 1;
            }
        }
        return 0;
    }

    /** The last thing that could have stopped a thread: a read, or the taking of a semaphore or lock. */
    private Optional<String> lastCheck(List<Action> actions, MachineThread thread, int from) {
        for (int index = actions.size() - 1; index >= from; index--) {
            Action action = actions.get(index);
            if (action.isBy(thread) && !action.reads().isEmpty()) {
                Read read = action.reads().get(0);
                return Optional.of(thread.name() + " went ahead after reading " + English.equation(read) + " at "
                        + English.line(action) + " (" + new History(actions).origin(read, index) + ")");
            }
            Optional<Deed> taking = action.deed(Event.Kind.TAKES).or(() -> action.deed(Event.Kind.RESUMES));
            if (action.isBy(thread)
                    && taking.filter(deed -> deed.object() != Waitlists.SLEEPERS)
                            .isPresent()) {
                String name = new Names(run.machine())
                        .in(run.last(), taking.orElseThrow().object());
                int at = index;
                String count = action.writes().stream()
                        .map(write -> new Read(write.cell(), write.before()))
                        .map(read -> ", when it was " + read.value().text() + " ("
                                + new History(actions).origin(read, at) + ")")
                        .findFirst()
                        .orElse("");
                return Optional.of(
                        thread.name() + " went ahead after taking " + name + " at " + English.line(action) + count);
            }
        }
        return Optional.empty();
    }

    /** The threads that, in the last state, are inside with one that they should keep out. */
    private List<MachineThread> rivals(MachineThread thread) {
        return run.threads().stream()
                .filter(other ->
                        !other.equals(thread) && contested(thread, other).isPresent())
                .toList();
    }

    private OptionalLong contested(MachineThread one, MachineThread other) {
        List<Claim> theirs = claims(other);
        return claims(one).stream()
                .filter(claim -> theirs.stream()
                        .anyMatch(their -> their.resource == claim.resource && !(their.reader && claim.reader)))
                .mapToLong(Claim::resource)
                .findFirst();
    }

    private boolean onlyReads(MachineThread thread) {
        return claims(thread).stream().allMatch(Claim::reader);
    }

    private List<Claim> claims(MachineThread thread) {
        List<Claim> claims = new ArrayList<>();
        for (Instruction enter : thread.routine().sectionsAt(run.pc(thread))) {
            long[] named = new Interpreter(run.machine()).arguments(run.last(), thread.number(), enter);
            for (long resource : named.length == 0 ? new long[] {0} : named) {
                claims.add(new Claim(resource, enter.opcode() == Opcode.ENTER_SHARED));
            }
        }
        return claims;
    }
}
