package dev.interleave.trace;

import dev.interleave.Step.Event.Kind;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Waiters.Status;
import java.util.List;
import java.util.Optional;

/** Tells what a synchronisation instruction did, from the states before and after it. */
final class Deeds {
    private final Machine machine;
    private final Names names;
    private final MachineThread thread;
    private final Waitlists before;
    private final Waitlists after;

    Deeds(MachineThread thread, Waitlists before, Waitlists after) {
        this.machine = before.machine();
        this.names = new Names(machine);
        this.thread = thread;
        this.before = before;
        this.after = after;
    }

    /**
     * Gives nothing for an instruction that does not synchronise.
     *
     * @param objects those that the instruction names
     * @param arguments as the machine gets them
     * @param stays whether the thread is left waiting at the instruction
     */
    List<Deed> of(Opcode opcode, List<Integer> objects, long[] arguments, boolean stays) {
        if (objects.isEmpty()) {
            return List.of();
        }
        int first = objects.get(0);
        int last = objects.get(objects.size() - 1);
        if (opcode.waits() && before.status(thread) != Status.RUNNING) {
            boolean expires = stays
                    && opcode == Opcode.TIMED_WAIT
                    && before.objectOf(thread).equals(Optional.of(first));
            return List.of(
                    expires ? deed(Kind.TIMES_OUT, first, "times out") : stays ? queue(last) : resume(opcode, last));
        }
        return switch (opcode) {
            case P, LOCK, ACQUIRE -> List.of(stays ? queue(first) : deed(Kind.TAKES, first, ofLock("takes ", first)));
            case V, UNLOCK -> List.of(release(first));
            case WAIT -> List.of(await(first, last, arguments[2]));
            case TIMED_WAIT -> List.of(await(first, last, 0));
            case TRYLOCK, TRYP ->
                List.of(
                        before.state().get(first) == after.state().get(first)
                                ? deed(Kind.INSPECTS, first, "cannot take " + name(first))
                                : deed(Kind.TAKES, first, ofLock("takes ", first)));
            case DESTROY -> List.of(deed(Kind.DESTROYS, first, "destroys " + name(first)));
            case SIGNAL, BROADCAST -> List.of(wake(first, "nobody waits on " + name(first), ""));
            case SIGNAL_HOARE ->
                List.of(wake(
                        first,
                        "nobody waits on " + name(first),
                        ", hands it " + name(last) + " and waits to get that back"));
            case EMPTY -> List.of(inspect(first));
            case BLOCK ->
                List.of(deed(
                        Kind.WAITS, first, machine.program().hasMain() ? "waits for the others" : "goes to sleep"));
            case UNBLOCK ->
                List.of(wake(first, machine.program().thread((int) arguments[0]).name() + " is not asleep", ""));
            default -> List.of();
        };
    }

    private Deed queue(int object) {
        boolean joins = after.objectOf(thread).isPresent();
        return deed(Kind.WAITS, object, (joins ? "joins the queue of " : "has to wait for ") + name(object));
    }

    private Deed resume(Opcode opcode, int object) {
        String text = switch (opcode) {
            case BLOCK -> "goes on";
            case WAIT, TIMED_WAIT, SIGNAL_HOARE -> "goes on with " + name(object) + " again";
            default -> "goes on with " + name(object);
        };
        return deed(Kind.RESUMES, object, text);
    }

    private Deed release(int object) {
        List<MachineThread> heirs = served(object);
        if (!heirs.isEmpty()) {
            return new Deed(Kind.HANDS_OVER, object, heirs, "hands " + name(object) + " to " + English.names(heirs));
        } else if (before.state().get(object) == after.state().get(object)) {
            return deed(Kind.LOSES_SIGNAL, object, "the signal is lost: " + name(object) + " is binary");
        }
        return deed(Kind.RELEASES, object, ofLock("releases ", object));
    }

    private Deed await(int condition, int lock, long rank) {
        String text = release(lock).text() + " and waits on " + name(condition);
        return deed(Kind.WAITS, condition, text + (rank == 0 ? "" : " with rank " + rank));
    }

    private Deed wake(int object, String whyLost, String more) {
        List<MachineThread> woken = served(object);
        return woken.isEmpty()
                ? deed(Kind.LOSES_SIGNAL, object, "the signal is lost: " + whyLost)
                : new Deed(Kind.WAKES, object, woken, "wakes " + English.names(woken) + more);
    }

    private Deed inspect(int condition) {
        List<MachineThread> waiting = after.waiting(condition);
        String who = waiting.isEmpty() ? "nobody" : English.names(waiting);
        return deed(Kind.INSPECTS, condition, "finds " + who + " waiting on " + name(condition));
    }

    /** The threads that have left an object's queue. */
    private List<MachineThread> served(int object) {
        List<MachineThread> left = after.waiting(object);
        return before.waiting(object).stream()
                .filter(waiter -> !left.contains(waiter))
                .toList();
    }

    private String ofLock(String verb, int object) {
        return Primitive.of(machine, object) == Primitive.LOCK ? verb + name(object) : "";
    }

    private String name(int object) {
        return names.in(after.state(), object);
    }

    private static Deed deed(Kind kind, int object, String text) {
        return new Deed(kind, object, List.of(), text);
    }
}
