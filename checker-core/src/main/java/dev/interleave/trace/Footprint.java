package dev.interleave.trace;

import dev.interleave.Step.PendingStore;
import dev.interleave.Step.Queue;
import dev.interleave.Step.Read;
import dev.interleave.Step.Result;
import dev.interleave.Step.Value;
import dev.interleave.Step.Write;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Printf;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.State;
import dev.interleave.machine.StoreBuffers;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The slots that one action touches, and what that comes to in the words of the source. */
final class Footprint {
    private final Machine machine;
    private final StoreBuffers buffers;
    private final Names names;
    private final State state;
    private final MachineThread thread;

    private final List<Integer> choices = new ArrayList<>();
    private final Set<Integer> read = new LinkedHashSet<>();
    private final List<Access> accesses = new ArrayList<>();
    private final Map<Integer, Long> overwritten = new LinkedHashMap<>();

    Footprint(Machine machine, State state, MachineThread thread) {
        this.machine = machine;
        this.buffers = machine.buffers();
        this.names = new Names(machine);
        this.state = state;
        this.thread = thread;
    }

    void willRead(int slot) {
        read.add(slot);
    }

    void willWrite(int slot) {
        overwritten.putIfAbsent(slot, state.get(slot));
    }

    void accessed(Access access) {
        accesses.add(access);
    }

    void chose(int alternative) {
        choices.add(alternative);
    }

    /** For an instruction that was executed; it {@code stays} if the thread is left waiting at it. */
    Effects ofInstruction(Instruction instruction, boolean stays) {
        long[] arguments = arguments(instruction);
        List<Integer> objects = objects(instruction);
        // Wiping what has died is the machine's housekeeping, and nothing that a program does.
        boolean wipes = instruction.opcode().managesMemory()
                && (machine.program().hasMain() || instruction.opcode() != Opcode.CLEAR);
        List<Write> writes = new ArrayList<>(wipes ? List.of() : writes());
        if (buffer().isPresent()) {
            writes.add(bufferedWrite(machine.memory().slotAt(arguments[0], instruction.type())));
        }
        Deeds deeds = new Deeds(thread, new Waitlists(machine, before()), new Waitlists(machine, state));
        return new Effects(
                Arrays.stream(arguments).boxed().toList(),
                accesses,
                choices,
                reads(instruction),
                writes,
                result(instruction),
                instruction.opcode() == Opcode.PRINT ? Printf.format(instruction.text(), arguments) : "",
                deeds.of(instruction.opcode(), objects, arguments, stays),
                queues(objects),
                buffer());
    }

    /** For an instruction that blocks or fails. */
    Effects ofUnfinished(Instruction instruction) {
        List<Long> arguments;
        try {
            arguments = Arrays.stream(arguments(instruction)).boxed().toList();
        } catch (Failure outOfBounds) {
            arguments = List.of();
        }
        return new Effects(
                arguments,
                accesses,
                choices,
                reads(instruction),
                writes(),
                Optional.empty(),
                "",
                List.of(),
                List.of(),
                Optional.empty());
    }

    Effects ofEnvironment(Move move) {
        List<Integer> left =
                new Waitlists(machine, before()).objectOf(thread).stream().toList();
        List<Integer> entry = move.choices().isEmpty() ? List.of(0) : move.choices();
        List<Integer> made = move.kind() == Move.Kind.FLUSH ? entry : List.of();
        return new Effects(
                List.of(),
                List.of(),
                made,
                List.of(),
                writes(),
                Optional.empty(),
                "",
                List.of(),
                queues(left),
                buffer());
    }

    /** The object that keeps the thread at an instruction. After a wait on a condition, that may be the lock. */
    Optional<Integer> obstacle(int pc) {
        if (machine.buffers().holdsUp(state, thread.number(), pc)) {
            return Optional.empty();
        }
        return new Waitlists(machine, state)
                .objectOf(thread)
                .or(() -> objects(thread.routine().at(pc)).stream().reduce((first, second) -> second));
    }

    private State before() {
        return new Draft(state, overwritten);
    }

    private long[] arguments(Instruction instruction) {
        return new Interpreter(machine).arguments(before(), thread.number(), instruction);
    }

    private List<Integer> objects(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.BLOCK || opcode == Opcode.UNBLOCK) {
            return List.of(Waitlists.SLEEPERS);
        } else if (opcode.group() != Opcode.Group.SYNCHRONIZATION) {
            return List.of();
        }
        return Arrays.stream(arguments(instruction), 0, instruction.addresses().size())
                .mapToObj(pointer -> machine.memory().slotAt(pointer, Type.I32))
                .toList();
    }

    private List<Read> reads(Instruction instruction) {
        // A store to part of a cell fetches the rest of it, which is no read to the program.
        if (!instruction.opcode().readsMemory() || instruction.opcode().measuresMemory()) {
            return List.of();
        }
        State before = before();
        List<Read> reads = new ArrayList<>();
        for (int slot : read) {
            boolean buffered = machine.slots().range(Role.PENDING_VALUE).contains(slot);
            int cell = buffered
                    ? buffers.cell(before, thread.number(), slot - buffers.valueSlot(thread.number(), 0))
                    : slot;
            if (hasValue(cell) && machine.slots().blockOf(cell).variable().kind() != Variable.Kind.CONSTANT) {
                reads.add(new Read(
                        names.cell(cell), names.value(cell, before.get(slot)), buffered, names.in(state, cell)));
            }
        }
        return reads;
    }

    private List<Write> writes() {
        List<Write> writes = new ArrayList<>();
        overwritten.forEach((slot, old) -> {
            if (hasValue(slot)) {
                writes.add(new Write(
                        names.cell(slot),
                        names.value(slot, old),
                        names.value(slot, state.get(slot)),
                        false,
                        names.in(state, slot)));
            }
        });
        return writes;
    }

    private Write bufferedWrite(int cell) {
        int entry = buffers.size(state, thread.number()) - 1;
        while (buffers.cell(state, thread.number(), entry) != cell) {
            entry--;
        }
        return new Write(
                names.cell(cell),
                names.value(cell, state.get(cell)),
                pending(entry).value(),
                true,
                names.in(state, cell));
    }

    private Optional<Result> result(Instruction instruction) {
        if (instruction.result() == Instruction.NONE) {
            return Optional.empty();
        }
        long number = state.get(machine.slots().register(thread.number(), instruction.result()));
        Value value = names.value(typeOfResult(instruction), number);
        return Optional.of(new Result(new Operand.Register(instruction.result()).toString(), value));
    }

    private static Type typeOfResult(Instruction instruction) {
        return switch (instruction.opcode()) {
            case LEA, ALLOC, ARG, REAP -> Type.PTR;
            case ITOF, WIDEN, MATH -> Type.F64;
            case NARROW -> Type.F32;
            default -> instruction.opcode().group() == Opcode.Group.COMPARISON ? Type.I32 : instruction.type();
        };
    }

    private List<Queue> queues(List<Integer> objects) {
        Waitlists before = new Waitlists(machine, before());
        Waitlists after = new Waitlists(machine, state);
        return objects.stream()
                .filter(object -> !after.queue(object).equals(before.queue(object)))
                .map(after::queue)
                .toList();
    }

    private Optional<List<PendingStore>> buffer() {
        int size = buffers.size(state, thread.number());
        return size == buffers.size(before(), thread.number())
                ? Optional.empty()
                : Optional.of(IntStream.range(0, size).mapToObj(this::pending).toList());
    }

    private PendingStore pending(int entry) {
        int cell = buffers.cell(state, thread.number(), entry);
        return new PendingStore(
                names.cell(cell), names.value(cell, state.get(buffers.valueSlot(thread.number(), entry))));
    }

    private boolean hasValue(int slot) {
        return slot < machine.slots().cellCount() && Primitive.of(machine, slot).hasValue();
    }
}
