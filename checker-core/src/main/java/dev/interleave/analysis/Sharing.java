package dev.interleave.analysis;

import dev.interleave.Queues;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which cells are shared, which of them each instruction may touch, and which threads may write each. */
public final class Sharing {
    /** An access to so many bytes of a block, at any of some offsets. */
    private record Stretch(Slots.Block block, Range starts, int bytes) {}

    private final Machine machine;
    private final Slots slots;
    private final PointsTo pointsTo;
    private final Set<Variable> shared;
    private final List<Constants> constants = new ArrayList<>();
    /** By thread: the cells that the other threads may write. */
    private final List<BitSet> foreign = new ArrayList<>();

    private final Map<Variable, List<Slots.Block>> copies = new HashMap<>();
    private final Map<Stretch, BitSet> stretches = new ConcurrentHashMap<>();

    Sharing(Machine machine, PointsTo pointsTo, Function<Routine, Registers> registers) {
        this.machine = machine;
        this.slots = machine.slots();
        this.pointsTo = pointsTo;
        this.shared = pointsTo.shared();
        slots.blocks()
                .forEach(block -> copies.computeIfAbsent(block.variable(), added -> new ArrayList<>())
                        .add(block));
        List<MachineThread> threads = machine.program().threads();
        for (MachineThread thread : machine.program().threadsAndObservers()) {
            constants.add(new Constants(machine, thread, registers.apply(thread.routine())));
            foreign.add(new BitSet());
        }
        for (MachineThread thread : threads) {
            BitSet written = written(thread);
            threads.stream()
                    .filter(other -> other.number() != thread.number())
                    .forEach(other -> foreign.get(other.number()).or(written));
        }
    }

    private BitSet written(MachineThread thread) {
        BitSet written = new BitSet();
        for (int pc = 0; pc < thread.routine().finished(); pc++) {
            Opcode opcode = thread.routine().at(pc).opcode();
            if (opcode.writesMemory() || opcode.group() == Opcode.Group.SYNCHRONIZATION) {
                written.or(cells(thread, pc));
            }
        }
        return written;
    }

    /** Whether a thread that changes this slot has acted. */
    public boolean isSharedState(int slot) {
        return slot < slots.cellCount()
                ? shared.contains(slots.blockOf(slot).variable())
                : Stream.of(Role.STATUS, Role.OBJECT, Role.PLACE, Role.RANK, Role.LIFE)
                        .anyMatch(role -> slots.range(role).contains(slot));
    }

    /** Whether an instruction may read or write a shared cell. */
    public boolean touchesShared(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return (instruction.opcode().readsMemory() || instruction.opcode().writesMemory())
                && variables(routine, pc).stream().anyMatch(shared::contains);
    }

    /** Whether an instruction may read a cell that another thread can write. */
    public boolean readsForeign(MachineThread thread, int pc) {
        return thread.routine().at(pc).opcode().readsMemory()
                && touchesShared(thread.routine(), pc)
                && cells(thread, pc).intersects(foreign.get(thread.number()));
    }

    /** Whether the semaphore or lock that an instruction takes may be a weak one. */
    boolean takesWeakly(MachineThread thread, int pc) {
        return cells(thread, pc).stream()
                .mapToObj(slots::cell)
                .anyMatch(cell -> (cell.type().synchronizes() || cell.type() == Type.U64)
                        && machine.synchronization().queues(cell.shape()) == Queues.WEAK);
    }

    /** The variables that a memory instruction may touch. */
    Set<Variable> variables(Routine routine, int pc) {
        Address address = routine.at(pc).address();
        return address instanceof Address.Direct direct
                ? Set.of(direct.variable())
                : pointsTo.pointers(routine, pc, address).targets().keySet();
    }

    /** The columns that an access may touch. */
    List<Overlap> overlaps(Routine routine, int pc) {
        return pointsTo.overlaps(routine, pc);
    }

    /** The slots of the cells that an instruction may touch: whole blocks if it begins or ends their lives. */
    public BitSet cells(MachineThread thread, int pc) {
        Routine routine = thread.routine();
        Instruction instruction = routine.at(pc);
        BitSet cells = new BitSet();
        if (instruction.opcode() == Opcode.LEA || !routine.isReachable(pc)) {
            return cells;
        }
        for (Address address : instruction.addresses()) {
            if (address instanceof Address.Direct direct) {
                Range offsets = offsets(thread, pc, direct);
                Variable variable = direct.variable();
                (variable.isPool() ? copies(thread, variable) : List.of(slots.block(thread.number(), variable)))
                        .forEach(block -> add(cells, instruction, block, offsets));
            } else {
                addPointees(cells, thread, pc, (Address.Indirect) address);
            }
        }
        return cells;
    }

    /** A subscript that is constant in this thread may not be in its routine. */
    private Range offsets(MachineThread thread, int pc, Address.Direct address) {
        Constants known = constants.get(thread.number());
        Range offsets = Range.of(address.byteOffset());
        for (Address.Subscript subscript : address.subscripts()) {
            Range index = known.isKnown(pc, subscript.index())
                    ? Range.of(known.value(pc, subscript.index()))
                    : pointsTo.of(thread.routine(), pc, subscript.index()).numbers();
            offsets = offsets.plus(index.within(0, subscript.length() - 1L).times(Range.of(subscript.byteStride())));
        }
        return offsets;
    }

    private void addPointees(BitSet cells, MachineThread thread, int pc, Address.Indirect address) {
        Instruction instruction = thread.routine().at(pc);
        Constants known = constants.get(thread.number());
        if (known.isKnown(pc, address.pointer())) {
            long pointer = known.value(pc, address.pointer()) + address.byteOffset();
            int object = Pointer.object(pointer);
            if (object >= 0 && object < slots.blocks().size()) {
                add(cells, instruction, slots.blocks().get(object), Range.of(Pointer.offset(pointer)));
            }
        } else {
            pointsTo.pointers(thread.routine(), pc, address)
                    .targets()
                    .forEach((variable, offsets) ->
                            copies(thread, variable).forEach(block -> add(cells, instruction, block, offsets)));
        }
    }

    /** A pointer to a local that has been shared may be to any thread's copy. */
    private List<Slots.Block> copies(MachineThread thread, Variable variable) {
        return copies.getOrDefault(variable, List.of()).stream()
                .filter(block -> shared.contains(variable) || variable.isPool() || block.owner() == thread.number())
                .toList();
    }

    private void add(BitSet cells, Instruction instruction, Slots.Block block, Range offsets) {
        int bytes = PointsTo.bytesAccessed(instruction);
        Range starts =
                offsets.within(0, (long) block.repeats() * block.variable().bytes() - bytes);
        if (instruction.opcode().managesMemory() || instruction.opcode() == Opcode.SIZE) {
            cells.set(block.firstSlot(), block.firstSlot() + block.cellCount());
        } else if (starts.stride() > bytes) {
            cells.or(stretches.computeIfAbsent(new Stretch(block, starts, bytes), Sharing::cellsOf));
        } else if (!starts.isEmpty()) {
            cells.set(block.slotAt((int) starts.low()), block.slotAt((int) starts.high() + bytes - 1) + 1);
        }
    }

    private static BitSet cellsOf(Stretch stretch) {
        BitSet cells = new BitSet();
        for (long start = stretch.starts.low(); start <= stretch.starts.high(); start += stretch.starts.stride()) {
            cells.set(stretch.block.slotAt((int) start), stretch.block.slotAt((int) start + stretch.bytes - 1) + 1);
        }
        return cells;
    }
}
