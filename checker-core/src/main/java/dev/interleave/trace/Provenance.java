package dev.interleave.trace;

import dev.interleave.machine.Heap;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Type;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Says how the memory, lock or value at which a run has undefined behaviour came to be unusable. */
final class Provenance {
    private final Run run;
    private final Names names;
    private final Action failing;

    private Provenance(Run run) {
        this.run = run;
        this.names = new Names(run.machine());
        this.failing = run.actions().get(run.actions().size() - 1);
    }

    /** A sentence with a space in front, or nothing. The run's last action is the one that fails. */
    static String of(Run run) {
        Provenance provenance = new Provenance(run);
        Action failing = provenance.failing;
        return failing.effects().arguments().stream()
                .limit(failing.code().addresses().size())
                .flatMap(pointer -> provenance.death(pointer).or(() -> provenance.object(pointer)).stream())
                .findFirst()
                .or(provenance::uninitialised)
                .map(sentence -> " " + sentence + ".")
                .orElse("");
    }

    private Optional<String> death(long pointer) {
        return names.blockAt(pointer)
                .filter(block -> block.extent() != Slots.NONE && run.last().get(block.extent()) <= Heap.UNUSED)
                .flatMap(block -> last(action ->
                                (action.did(Opcode.FREE) || action.did(Opcode.RELEASE) || action.did(Opcode.CLEAR))
                                        && Pointer.object(action.argument(0)) == block.number())
                        .map(end -> names.block(block)
                                + (end.is(Opcode.FREE)
                                        ? " was freed by " + end.thread().name()
                                        : " went out of scope") + " at " + English.line(end)));
    }

    private Optional<String> object(long pointer) {
        return names.slotAt(pointer)
                .filter(slot -> failing.code().opcode().group() == Opcode.Group.SYNCHRONIZATION)
                .flatMap(slot -> {
                    String name = names.in(run.last(), slot);
                    if (run.last().get(slot) == Type.UNSET) {
                        return Optional.of(name
                                + last(action -> action.did(Opcode.DESTROY) && action.argument(0) == pointer)
                                        .map(end -> " was destroyed by "
                                                + end.thread().name() + " at " + English.line(end))
                                        .orElse(" has not been initialised"));
                    }
                    return Primitive.of(run.machine(), slot) == Primitive.LOCK
                                    && run.machine().program().hasMain()
                            ? Optional.of(new Waitlists(run.machine(), run.last())
                                    .holder(slot)
                                    .map(holder -> run.nameWithFate(holder) + " holds " + name)
                                    .orElse("Nobody holds " + name))
                            : Optional.empty();
                });
    }

    /** Follows an uninitialised value back through the registers. One that was read from memory is told with the reads. */
    private Optional<String> uninitialised() {
        Set<Integer> suspects = new HashSet<>(failing.code().registersRead());
        for (int index = run.actions().size() - 2; index >= 0 && !suspects.isEmpty(); index--) {
            Action action = run.actions().get(index);
            if (action.isStep()
                    && action.isBy(failing.thread())
                    && suspects.remove(action.code().result())
                    && action.result() == Type.UNSET) {
                if (action.is(Opcode.MOV) && action.code().registersRead().isEmpty()) {
                    return Optional.of("It comes from " + English.line(action) + ", and was never given a value");
                }
                suspects.addAll(action.code().registersRead());
            }
        }
        return Optional.empty();
    }

    private Optional<Action> last(Predicate<Action> wanted) {
        return run.actions().stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
