package dev.interleave.trace;

import dev.interleave.Step.Event;
import dev.interleave.Step.Event.Kind;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says who is overtaken, by whom and how often, and from where that is counted. */
final class BoundExplainer {
    private BoundExplainer() {}

    static Explanation explain(Run run) {
        if (run.subjects().isEmpty() || run.witness().request().isEmpty()) {
            return new Explanation("No thread makes a request, so none is overtaken.");
        }
        MachineThread subject = run.subjects().get(0);
        int requestMove = run.witness().request().getAsInt();
        int request = run.actionsIn(requestMove);
        Map<Integer, Event> events = new HashMap<>();
        String start = markRequest(run, subject, requestMove, events);

        int overtakes = 0;
        for (int index = request; index < run.actions().size(); index++) {
            Action action = run.actions().get(index);
            if (overtakes(action, subject)) {
                overtakes++;
                events.put(index, new Event(Kind.ENTERS, "enters ahead of " + subject.name() + " (" + overtakes + ")"));
            }
        }
        String message;
        if (run.witness().cycleStart().isPresent()) {
            message =
                    subject.name() + " can be overtaken without limit after " + start + ". In each round of the cycle "
                            + entries(run.cycle(), subject) + " while " + subject.name() + " still waits"
                            + CycleExplainer.shift(run) + ".";
        } else if (overtakes == 0) {
            message = "Nobody can enter ahead of " + subject.name() + " after " + start + ".";
        } else {
            message = "At worst " + subject.name() + " is overtaken " + English.times(overtakes) + " after " + start
                    + ": "
                    + entries(run.actions().subList(request, run.actions().size()), subject) + ".";
        }
        return new Explanation(message, events, List.of());
    }

    /** Marks the action that ends an inferred doorway, and gives a phrase for the request. */
    private static String markRequest(Run run, MachineThread subject, int requestMove, Map<Integer, Event> events) {
        int last = run.actionsIn(requestMove) - 1;
        while (last >= 0
                && !(run.actions().get(last).isStep() && run.actions().get(last).isBy(subject))) {
            last--;
        }
        if (last >= 0 && run.actions().get(last).is(Opcode.REQUEST)) {
            return "its request at " + English.line(run.actions().get(last));
        }
        for (int index = last; index >= run.actionsIn(Math.max(0, requestMove - 1)); index--) {
            Action action = run.actions().get(index);
            if (takesItsPlace(run, action)) {
                events.put(index, new Event(Kind.REQUESTS, "makes its request"));
                return "its request at " + English.line(action);
            }
        }
        int pc = new Interpreter(run.machine()).pc(run.stateAfter(requestMove), subject.number());
        String line = English.line(subject, subject.routine().at(pc).position());
        if (last >= 0) {
            events.put(last, new Event(Kind.REQUESTS, "starts to wait at " + line));
        }
        return "it starts to wait at " + line;
    }

    /** Whether an action takes an object that keeps a queue, or joins that queue. */
    private static boolean takesItsPlace(Run run, Action action) {
        return action.deeds().stream()
                .anyMatch(deed -> (deed.kind() == Kind.TAKES || deed.kind() == Kind.WAITS)
                        && action.instruction().opcode().waits()
                        && !Primitive.isWeak(run.machine(), deed.object()));
    }

    private static boolean overtakes(Action action, MachineThread subject) {
        return action.enters() && !action.isBy(subject);
    }

    /** Such as "P[1] enters twice and P[2] enters once". */
    private static String entries(Collection<Action> actions, MachineThread subject) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        actions.stream()
                .filter(action -> overtakes(action, subject))
                .forEach(action -> counts.merge(action.thread().name(), 1, Integer::sum));
        return English.list(counts.entrySet().stream()
                .map(count -> count.getKey() + " enters " + English.times(count.getValue()))
                .toList());
    }
}
