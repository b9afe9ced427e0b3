package dev.interleave.compiler;

import dev.interleave.compiler.Listing.Jump;
import dev.interleave.compiler.Listing.Plain;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.syntax.LibrarySource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one routine as they are emitted, and its registers.
 *
 * <p>Registers are handed out as a stack, from r1: take a {@link #mark}, use what you need, and {@link #release} it.
 * What control cannot reach is dropped as it is emitted, so constant conditions need no care from the caller.
 */
final class Code {

    /** A spot at which instructions can still be added, once the code after it shows what is needed. */
    final class Gap implements Listing.Mark {
        private final int start = lines.size();
        private final boolean wasReachable = reachable;
        private final @Nullable Position call = caller;
        private final List<Instruction> filling = new ArrayList<>();
        private int index;

        void add(Instruction instruction) {
            filling.add(located(instruction, call));
        }

        /** Where it lies in the last {@link #listing}. */
        int index() {
            return index;
        }

        @Override
        public void liesAt(int index) {
            this.index = index;
        }

        List<Instruction> filling() {
            return filling;
        }

        /** Throws away the code since, and fails there instead; so does any jump into that code. */
        void replaceRest(Instruction failure) {
            // What follows an unknown function often makes no sense, but the function is the cause.
            Instruction cause =
                    lines.last() instanceof Plain last && last.instruction().opcode() == Opcode.UNSUPPORTED
                            ? last.instruction()
                            : failure;
            lines.keepOnlyLabelsFrom(start + 1);
            grow(failure.position());
            lines.add(new Plain(cause));
            reachable = wasReachable || lines.size() > start + 2;
        }

        boolean isFollowedByReadOf(Operand.Register register) {
            return lines.since(start + 1)
                    .anyMatch(later -> later.registersRead().contains(register.number()));
        }

        /** An operand with the value that the given one had here: a copy, if the code since has changed it. */
        Operand preserve(Operand operand, Position position) {
            if (!(operand instanceof Operand.Register register)
                    || lines.since(start + 1).noneMatch(later -> later.result() == register.number())) {
                return operand;
            }
            top = Math.max(
                    top,
                    1 + lines.since(start).mapToInt(Instruction::result).max().orElse(0));
            Operand.Register copy = allocate();
            add(Instruction.of(Opcode.MOV, position).withResult(copy.number()).withOperands(operand));
            return copy;
        }
    }

    /** The result of a lowering whose code was thrown away, and that code without its plain jumps. */
    record Trial<T>(T result, List<Instruction> code) {
        boolean needsCode() {
            return !code.isEmpty();
        }
    }

    private final Listing lines = new Listing();
    private boolean reachable = true;
    private int top = 1;
    private int highest = 1;
    private int size;
    private int trials;
    private @Nullable Position caller;

    /** Lowers a call. The library's instructions take the position of the file's call that leads to them. */
    <T> T calledFrom(Position call, Supplier<T> lowering) {
        Position outer = caller;
        caller = LibrarySource.contains(call) ? outer : call;
        try {
            return lowering.get();
        } finally {
            caller = outer;
        }
    }

    private static Instruction located(Instruction instruction, @Nullable Position call) {
        return call != null && LibrarySource.contains(instruction.position())
                ? instruction.withPosition(call)
                : instruction;
    }

    int mark() {
        return top;
    }

    void release(int mark) {
        top = mark;
    }

    /** A mark above every register that was ever handed out. */
    int highestMark() {
        return highest;
    }

    /** A measure of the work so far, which counts what was dropped too. */
    int size() {
        return size;
    }

    Operand.Register allocate() {
        highest = Math.max(highest, top + 1);
        return new Operand.Register(top++);
    }

    boolean isOnTrial() {
        return trials > 0;
    }

    boolean isReachable() {
        return reachable;
    }

    void grow(Position position) {
        if (++size > Limits.OPERATIONS) {
            throw position.beyond(
                    Limits.OPERATIONS, "With its calls inlined, this thread has more than %s operations.");
        } else if (highest > Limits.REGISTERS) {
            throw position.beyond(Limits.REGISTERS, "This needs more than %s registers.");
        }
    }

    void emit(Instruction instruction) {
        grow(instruction.position());
        if (reachable) {
            lines.add(new Plain(located(instruction, caller)));
            reachable = !instruction.opcode().halts();
        }
    }

    /** Emits an instruction that is the last to need the registers from {@code mark} on, and gives its result. */
    Operand.Register compute(Instruction instruction, int mark) {
        release(mark);
        Operand.Register result = allocate();
        emit(instruction.withResult(result.number()));
        return result;
    }

    /** Copies a value. If it was just computed into a register from {@code mark} on, it is computed in place instead. */
    void move(Operand.Register destination, Operand source, int mark, Position position) {
        if (source.equals(destination) || !reachable) {
            return;
        }
        if (source instanceof Operand.Register temporary
                && temporary.number() >= mark
                && lines.last() instanceof Plain last
                && last.instruction().result() == temporary.number()) {
            lines.removeLast();
            lines.add(new Plain(last.instruction().withResult(destination.number())));
        } else {
            emit(Instruction.of(Opcode.MOV, position)
                    .withResult(destination.number())
                    .withOperands(source));
        }
    }

    void jump(Label target, Position position) {
        branch(Instruction.of(Opcode.JMP, position), target);
        reachable = false;
    }

    void branch(Instruction branch, Label target) {
        if (reachable) {
            lines.add(new Jump(located(branch, caller), target));
            target.addUse();
        }
    }

    /** Places a label to which every jump has been emitted already. */
    void bind(Label label) {
        if (lines.last() instanceof Jump jump && jump.target().equals(label)) {
            lines.removeLast();
            label.dropUse();
            reachable = true;
        }
        if (label.isUsed()) {
            bindForLaterJumps(label);
        }
    }

    void bindForLaterJumps(Label label) {
        lines.add(label);
        reachable = true;
    }

    Gap gap() {
        Gap gap = new Gap();
        lines.add(gap);
        return gap;
    }

    /** Lowers something only to learn its type or its constant value. */
    <T> Trial<T> trial(Supplier<T> lowering) {
        int start = gap().start;
        int mark = top;
        boolean wasReachable = reachable;
        reachable = true;
        T result;
        trials++;
        try {
            result = lowering.get();
        } finally {
            trials--;
        }
        List<Instruction> discarded = lines.since(start)
                .filter(instruction -> instruction.opcode() != Opcode.JMP)
                .toList();
        lines.removeFrom(start);
        reachable = wasReachable;
        top = mark;
        return new Trial<>(result, discarded);
    }

    /** Puts an instruction before every FINISH of the routine. */
    void atFinish(Instruction instruction) {
        lines.addBeforeFinish(instruction);
    }

    /** Ends the routine with HALT, and gives its instructions. */
    List<Instruction> finish(Position end) {
        lines.add(new Plain(Instruction.of(Opcode.HALT, end)));
        return JumpCleaner.clean(Locals.withoutIdleBegins(listing()));
    }

    /** The instructions so far. A jump to a label that has yet to be placed has no target. */
    List<Instruction> listing() {
        return lines.numbered();
    }
}
