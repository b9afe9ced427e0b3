package dev.interleave.check;

import dev.interleave.Trace;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Shortage;
import dev.interleave.property.Witness;
import dev.interleave.trace.Narrator;
import dev.interleave.trace.Story;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Has witnesses told on the plain interpreter. That never takes a freed block back, so it may need more room than the
 * search did.
 */
record Teller(Machine machine, Consumer<Witness> review) {
    Teller(Machine machine) {
        this(machine, witness -> {});
    }

    Story narrate(Witness witness) {
        review.accept(witness);
        return withRoom(roomy -> Narrator.narrate(roomy, witness));
    }

    Trace trace(List<Move> schedule) {
        return withRoom(roomy -> Narrator.trace(roomy, schedule));
    }

    <T> T withRoom(Function<Machine, T> telling) {
        Program program = machine.program();
        return Shortage.outgrowing(
                program.room(),
                room -> telling.apply(
                        room.equals(program.room()) ? machine : new Machine(program.with(room), machine.rules())));
    }
}
