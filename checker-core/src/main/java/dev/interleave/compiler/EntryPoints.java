package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Routine;
import dev.interleave.source.Position;
import dev.interleave.syntax.Declarator;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes the routines of a program: {@code main}, and one for each function in which a thread starts. */
final class EntryPoints {
    private static final CType STRING = new CType.PointerTo(Types.CHAR);

    private final FileContext file;
    private final Symbol.Function main;
    private final List<Term> mainArguments = new ArrayList<>();

    EntryPoints(FileContext file, Symbol.Function main) {
        this.file = file;
        this.main = main;
        int parameters = main.signature().parameters().size();
        List<String> words = new ArrayList<>(file.invocation.arguments());
        words.add(0, main.body().position().file().name().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", ""));
        mainArguments.add(Value.of(words.size(), Types.INT));
        if (parameters > 1) {
            mainArguments.add(strings("argv", words));
        }
        if (parameters > 2) {
            mainArguments.add(strings("envp", List.of()));
        }
    }

    /** An array of strings that ends with a null pointer. C lets a program change both. */
    private Term strings(String name, List<String> words) {
        long[] pointers = new long[words.size() + 1];
        for (int i = 0; i < words.size(); i++) {
            byte[] bytes = (words.get(i) + '\0').getBytes(StandardCharsets.UTF_8);
            Storage text = array(
                    name + i,
                    Types.CHAR,
                    IntStream.range(0, bytes.length).mapToLong(at -> bytes[at]).toArray());
            pointers[i] = Pointer.to(text.variable().number(), 0);
        }
        return Accesses.decay(
                Place.Named.whole(array(name, STRING, pointers)), main.body().position());
    }

    private Storage array(String name, CType element, long[] cells) {
        Storage storage = file.globals.add(
                new Declarator(main.body().position(), name, List.of()),
                new CType.ArrayOf(element, cells.length),
                null);
        storage.initialize(cells);
        return storage;
    }

    List<Routine> routines() {
        List<Routine> routines = new ArrayList<>();
        routines.add(routine(main, Routine.Kind.MAIN, lowering -> lowering.inliner.main(main, mainArguments)));
        // Lowering one thread can add others.
        while (routines.size() <= file.functions.started().size()) {
            Symbol.Function start = file.functions.started().get(routines.size() - 1);
            routines.add(routine(start, Routine.Kind.SPAWNED, lowering -> thread(lowering, start)));
        }
        return routines;
    }

    private Routine routine(Symbol.Function function, Routine.Kind kind, Consumer<Lowering> body) {
        Lowering lowering = Lowering.of(file);
        lowering.inFrame(Frame.ofThread(), () -> body.accept(lowering));
        List<Instruction> code = lowering.finish(function.body().body().end());
        return new Routine(function.name(), kind, Routine.SINGLE, lowering.locals.variables(), code);
    }

    /** The function may have any type: gcc only warns. */
    private static void thread(Lowering lowering, Symbol.Function start) {
        Position position = start.body().position();
        Operand argument = lowering.code.compute(Instruction.of(Opcode.ARG, position), lowering.code.mark());
        Term result =
                lowering.inliner.call(start, List.of(new Value(argument, new CType.PointerTo(Types.VOID))), position);
        Library.call(lowering, "__before_finish", start.body().body().end());
        ProgramBuiltins.finishThread(
                lowering,
                result instanceof Value value ? value : Value.VOID,
                start.body().body().end());
    }
}
