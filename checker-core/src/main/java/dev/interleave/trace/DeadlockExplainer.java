package dev.interleave.trace;

import dev.interleave.Step.Event;
import dev.interleave.Step.Read;
import dev.interleave.Trace;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Says who waits for what, and who holds it or made it so. */
final class DeadlockExplainer {
    private static final int EXPLAINED_THREADS = 5;
    private static final int EXPLAINED_CELLS = 3;

    private final Run run;
    private final Holders holders;
    private final List<Wait> waits;
    private final List<MachineThread> stuck;

    private DeadlockExplainer(Run run) {
        this.run = run;
        holders = new Holders(run);
        waits = run.threads().stream()
                .flatMap(thread -> waitOf(run, thread).stream())
                .toList();
        stuck = waits.stream().map(Wait::thread).toList();
    }

    static Explanation explain(Run run) {
        return new DeadlockExplainer(run).explain();
    }

    /** A thread is barred for good only by one that never stops. */
    private static Optional<Wait> waitOf(Run run, MachineThread thread) {
        boolean suspect = run.subjects().isEmpty() || run.subjects().contains(thread);
        return Wait.barred(run.machine(), run.last(), thread)
                .filter(wait -> wait.barring().orElseThrow().rivals().stream().anyMatch(rival -> loops(run, rival)))
                .or(() -> suspect ? Wait.alone(run, thread) : joinOfSuspect(run, thread));
    }

    private static Optional<Wait> joinOfSuspect(Run run, MachineThread thread) {
        return thread.routine().has(Opcode.JOIN)
                ? Wait.alone(run, thread)
                        .filter(wait ->
                                wait.joined().filter(run.subjects()::contains).isPresent())
                : Optional.empty();
    }

    private Explanation explain() {
        if (waits.isEmpty()) {
            List<MachineThread> suspects = run.subjects().isEmpty() ? run.threads() : run.subjects();
            return new Explanation("From here on " + English.names(suspects) + " can never go on.");
        }
        WaitForGraph graph = new WaitForGraph(run, waits);
        List<String> sentences = new ArrayList<>(List.of(summary()));
        waits.stream()
                .sorted(Comparator.comparing(wait -> wait.joined().isPresent()))
                .limit(EXPLAINED_THREADS)
                .map(this::describe)
                .forEach(sentences::add);
        if (waits.size() > EXPLAINED_THREADS) {
            sentences.add("The trace shows the rest");
        }
        graph.cycle().ifPresent(cycle -> sentences.add("They wait in a cycle: " + String.join(" -> ", cycle)));
        List<Trace.Ending> endings = waits.stream()
                .map(wait -> wait.ending(wait.object()
                        .flatMap(object -> heldBy(wait, object))
                        .or(() -> wait.library().map(object -> object.state(run)))
                        .orElse("")))
                .toList();
        return new Explanation(String.join(". ", sentences) + ".", Map.of(), endings, graph.edges());
    }

    private String summary() {
        List<MachineThread> finished = those(thread -> run.hasFinished(thread) && !run.hasCrashed(thread));
        List<MachineThread> others = those(thread -> !run.hasFinished(thread) && !stuck.contains(thread));
        List<MachineThread> running =
                others.stream().filter(thread -> loops(run, thread)).toList();
        List<MachineThread> idle =
                others.stream().filter(thread -> !running.contains(thread)).toList();
        return English.clause(stuck, "waits", "wait") + " for ever"
                + (running.isEmpty() ? "" : ", while " + English.clause(running, "runs", "run") + " on")
                + (idle.isEmpty() ? "" : ", whatever " + English.clause(idle, "does", "do"))
                + (finished.isEmpty() ? "" : "; " + English.clause(finished, "has", "have") + " finished");
    }

    private static boolean loops(Run run, MachineThread thread) {
        return Wait.alone(run, thread).filter(Wait::moves).isPresent();
    }

    private List<MachineThread> those(Predicate<MachineThread> test) {
        return run.threads().stream().filter(test).toList();
    }

    private String describe(Wait wait) {
        String name = wait.thread().name() + " ";
        if (wait.barring().isPresent()) {
            return name + wait.phrase();
        }
        return name
                + wait.place()
                + wait.object()
                        .map(object -> heldBy(wait, object).orElseGet(() -> unsignalled(wait, object)))
                        .or(() -> wait.library().map(object -> object.state(run)))
                        .orElseGet(() -> values(wait));
    }

    private Optional<String> heldBy(Wait wait, int object) {
        List<String> names = holders.of(object).stream()
                .map(holder -> holder.equals(wait.thread()) ? holder.name() + " itself" : run.nameWithFate(holder))
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(", held by " + English.list(names));
    }

    private String unsignalled(Wait wait, int object) {
        Primitive primitive = Primitive.of(run.machine(), object);
        if (primitive == Primitive.LOCK) {
            return "";
        }
        String signal = primitive == Primitive.SLEEP ? "wake it" : "signal it";
        List<MachineThread> signallers = holders.signallers(object).stream()
                .filter(thread -> !thread.equals(wait.thread()))
                .toList();
        List<MachineThread> alive =
                signallers.stream().filter(thread -> !run.hasFinished(thread)).toList();
        String outlook = alive.isEmpty()
                ? ", and nobody is left to " + signal
                : stuck.containsAll(alive)
                        ? ", and only " + English.names(alive) + " could " + signal
                        : ", and nobody will " + signal;
        return outlook + lostSignal(wait.thread(), object).orElse("");
    }

    /** The last signal on the object, if it was lost, and the waiter has not come through a wait on it since. */
    private Optional<String> lostSignal(MachineThread waiter, int object) {
        Optional<String> lost = Optional.empty();
        for (Action action : run.actions()) {
            for (Deed deed : action.deeds()) {
                if (deed.object() != object) {
                    continue;
                }
                if (deed.kind() == Event.Kind.LOSES_SIGNAL && !action.isBy(waiter)) {
                    lost = Optional.of(": the signal from " + action.thread().name() + " at " + English.line(action)
                            + " came before the wait, and was lost");
                } else if (deed.kind() == Event.Kind.WAKES && deed.others().contains(waiter)) {
                    lost = Optional.empty();
                }
            }
        }
        return lost;
    }

    private String values(Wait wait) {
        History history = new History(run.actions());
        int end = run.actions().size();
        List<String> causes = new ArrayList<>();
        for (Read read : wait.reads()) {
            // The setter is named only for a value that the run leaves behind, not one that the loop itself writes.
            boolean explained =
                    causes.size() < EXPLAINED_CELLS && history.setter(read).isPresent();
            causes.add(English.equation(read) + (explained ? " (" + history.origin(read, end) + ")" : ""));
        }
        return causes.isEmpty() ? "" : " on " + English.list(causes);
    }
}
