package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.source.Position;
import dev.interleave.syntax.LibrarySource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a routine from growing exponentially. Once it is long, further calls of a long function jump to one copy at
 * its end. That copy knows nothing about its arguments, so the search is slower there, and inlining is the rule.
 */
final class SharedBodies {
    private static final int LONG_ROUTINE = 20_000;
    private static final int LONG_FUNCTION = 400;
    private static final int MOST_PARAMETERS = 8;

    private record Return(Subroutine subroutine, Label label, Operand number) {}

    private final Lowering lowering;
    private final Code code;
    private final Set<Symbol.Function> candidates = new HashSet<>();
    private final Map<Symbol.Function, Subroutine> subroutines = new LinkedHashMap<>();
    private final Subroutine.@Nullable Linkage linkage;
    private int threadEnds;

    SharedBodies(Lowering lowering) {
        this.lowering = lowering;
        this.code = lowering.code;
        linkage = lowering.file.functions.areShared() ? Subroutine.Linkage.allocate(code, MOST_PARAMETERS) : null;
    }

    /** Inlines a function, and sees whether it is worth sharing. One that ends the thread must know its callers' blocks. */
    void measure(Symbol.Function symbol, Runnable inlining) {
        int start = code.size();
        int ends = threadEnds;
        inlining.run();
        if (code.size() - start > LONG_FUNCTION
                && threadEnds == ends
                && !symbol.isVariadic()
                && symbol.monitor() == null
                // The library's instructions take the position of each call.
                && !LibrarySource.contains(symbol.body().position())
                && symbol.signature().parameters().size() <= MOST_PARAMETERS
                && symbol.signature().parameters().stream()
                        .noneMatch(type -> type instanceof CType.PointerTo pointer
                                && pointer.target() instanceof CType.Signature)) {
            candidates.add(symbol);
        }
    }

    void noteThreadEnd() {
        threadEnds++;
    }

    boolean suits(Symbol.Function symbol) {
        return code.size() > LONG_ROUTINE
                && candidates.contains(symbol)
                && !lowering.file.functions.endsThread(symbol)
                && !lowering.file.functions.isReentered(symbol)
                && lowering.exits.sections().isEmpty();
    }

    void call(Symbol.Function symbol, List<Term> arguments, @Nullable Place result, Position position) {
        Subroutine.Linkage registers = linkage;
        if (registers == null) {
            lowering.file.functions.noteShared();
        } else if (code.isReachable()) {
            Subroutine subroutine =
                    subroutines.computeIfAbsent(symbol, first -> new Subroutine(lowering, first, registers));
            subroutine.pass(arguments, result, position);
            code.emit(subroutine.numberNextCall(position));
            subroutine.jump(position);
            subroutine.receive(result, position);
        }
    }

    /** Adds the bodies after the routine's own code. Each has registers and memory that nothing else uses. */
    void append(Position end) {
        if (subroutines.isEmpty()) {
            return;
        }
        code.emit(Instruction.of(Opcode.HALT, end));
        List<Return> returns = new ArrayList<>();
        while (returns.size() < subroutines.size()) {
            Map.Entry<Symbol.Function, Subroutine> next =
                    List.copyOf(subroutines.entrySet()).get(returns.size());
            Subroutine subroutine = next.getValue();
            code.release(code.highestMark());
            lowering.locals.stopReusing();
            subroutine.bindEntry();
            Return back = new Return(subroutine, new Label(), subroutine.copy(subroutine.site(), end));
            int ends = threadEnds;
            subroutine.body();
            if (threadEnds > ends) {
                lowering.file.functions.noteEndsThread(next.getKey());
            }
            code.jump(back.label(), end);
            returns.add(back);
        }
        // Only now are all calls known.
        for (Return back : returns) {
            code.bind(back.label());
            back.subroutine().returnTo(back.number());
            code.emit(Instruction.of(Opcode.HALT, end));
        }
    }
}
