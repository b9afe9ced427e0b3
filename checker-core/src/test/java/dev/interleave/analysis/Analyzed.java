package dev.interleave.analysis;

import dev.interleave.Options;
import dev.interleave.compiler.Compiler;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Slots;
import dev.interleave.machine.assembly.Assembler;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The facts about a model that a test spells out. Assembly begins with a directive, and may have {@code ;} for a line end. */
public final class Analyzed {
    private Analyzed() {}

    public static Facts facts(String source) {
        return facts(source, Options.defaults());
    }

    public static Facts facts(String source, Options options) {
        return new Facts(new Machine(program(source), Rules.of(options, false)));
    }

    public static Program program(String source) {
        return source.startsWith(".")
                ? Assembler.assemble(new SourceFile("test.asm", source.replace(';', '\n')))
                : Compiler.compile(new SourceFile("test.c", source), Includes.none(), Map.of(), OptionalInt.empty())
                        .program();
    }

    public static int slotOf(Facts facts, String cell) {
        Slots slots = facts.machine().slots();
        return IntStream.range(0, slots.cellCount())
                .filter(slot -> slots.cellName(slot).equals(cell))
                .findFirst()
                .orElseThrow();
    }
}
