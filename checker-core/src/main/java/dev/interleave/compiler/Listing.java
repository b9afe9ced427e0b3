package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a routine that is still growing, and the numbered instructions that they come to. */
final class Listing {
    sealed interface Line {}

    record Plain(Instruction instruction) implements Line {}

    record Jump(Instruction instruction, Label target) implements Line {}

    /** A line that needs to know where it ends up. */
    sealed interface Mark extends Line permits Label, Code.Gap {
        void liesAt(int index);
    }

    private final List<Line> lines = new ArrayList<>();
    private final List<Instruction> beforeFinish = new ArrayList<>();

    int size() {
        return lines.size();
    }

    void add(Line line) {
        lines.add(line);
    }

    @Nullable
    Line last() {
        return lines.isEmpty() ? null : lines.get(lines.size() - 1);
    }

    void removeLast() {
        lines.remove(lines.size() - 1);
    }

    void removeFrom(int start) {
        lines.subList(start, lines.size()).clear();
    }

    void keepOnlyLabelsFrom(int start) {
        lines.subList(start, lines.size()).removeIf(line -> !(line instanceof Label));
    }

    void addBeforeFinish(Instruction instruction) {
        beforeFinish.add(instruction);
    }

    /** The instructions so far. A jump to a label that has yet to be placed has no target. */
    List<Instruction> numbered() {
        int count = 0;
        for (Line line : lines) {
            if (line instanceof Mark mark) {
                mark.liesAt(count);
            }
            count += instructions(line).size();
        }
        return since(0).toList();
    }

    /** The instructions from a line on. Their targets are those of the last numbering. */
    Stream<Instruction> since(int start) {
        return lines.subList(start, lines.size()).stream().flatMap(line -> instructions(line).stream());
    }

    private List<Instruction> instructions(Line line) {
        if (line instanceof Plain plain) {
            Instruction instruction = plain.instruction();
            return instruction.opcode() == Opcode.FINISH ? finishing(instruction) : List.of(instruction);
        } else if (line instanceof Jump jump) {
            return List.of(jump.instruction().withTarget(jump.target().index()));
        }
        return line instanceof Code.Gap gap ? gap.filling() : List.of();
    }

    private List<Instruction> finishing(Instruction finish) {
        return Stream.concat(beforeFinish.stream().map(it -> it.withPosition(finish.position())), Stream.of(finish))
                .toList();
    }
}
