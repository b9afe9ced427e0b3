package dev.interleave.replay;

import dev.interleave.analysis.Facts;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Shortage;
import dev.interleave.property.Refutation;
import dev.interleave.property.Witness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A program under one set of rules, laid out for whatever room a run needs. The traces of a report share the layouts. */
final class Stage {
    private final Program program;
    private final Rules rules;
    private final Map<Room, Facts> layouts = new HashMap<>();

    Stage(Program program, Rules rules) {
        this.program = program;
        this.rules = rules;
    }

    Program program() {
        return program;
    }

    /** Does something in at least this room, and again in a larger one for as long as it runs short. */
    <T> T within(Room least, Function<Facts, T> action) {
        return Shortage.outgrowing(
                least,
                room -> action.apply(
                        layouts.computeIfAbsent(room, it -> new Facts(new Machine(program.with(it), rules)))));
    }

    /** Room for more threads of one routine gives those of later routines other numbers. */
    static List<Move> renumber(List<Move> moves, Program from, Program to) {
        return moves.stream()
                .map(move -> new Move(move.kind(), renumber(move.thread(), from, to), move.choices()))
                .toList();
    }

    static Witness renumber(Witness witness, Program from, Program to) {
        return new Witness(
                witness.property(),
                renumber(witness.schedule(), from, to),
                witness.cycleStart(),
                witness.subjects().stream()
                        .map(thread -> renumber(thread, from, to))
                        .toList(),
                witness.request());
    }

    private static int renumber(int number, Program from, Program to) {
        MachineThread thread = from.thread(number);
        int routine = from.routines().indexOf(thread.routine());
        return to.threads().stream()
                .filter(other -> other.index() == thread.index()
                        && other.routine().equals(to.routines().get(routine)))
                .findFirst()
                .orElseThrow(() -> new Refutation("its \"room\" has no place for " + thread.name()))
                .number();
    }
}
