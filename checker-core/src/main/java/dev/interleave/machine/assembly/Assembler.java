package dev.interleave.machine.assembly;

import dev.interleave.InputException;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Variable;
import dev.interleave.source.DeepStack;
import dev.interleave.source.Errors;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns assembly into machine code. The syntax is in docs/assembly.md. */
public final class Assembler {
    private static final List<String> ROUTINE_DIRECTIVES =
            Arrays.stream(Routine.Kind.values()).map(Notation::directive).toList();

    private final Errors errors;
    private final Scope scope = new Scope();
    private final List<Variable> globals = new ArrayList<>();
    private final List<Variable> pools = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();
    private final Set<String> threadNames = new HashSet<>();
    private @Nullable RoutineBuilder current;
    private boolean lineMissing;
    private long cells;
    private int instructions;

    private Assembler(Errors errors) {
        this.errors = errors;
    }

    /**
     * Assembles a whole file.
     *
     * @throws dev.interleave.InputException with the mistakes in it, up to the first that is in a directive
     */
    public static Program assemble(SourceFile file) {
        return DeepStack.read(file, () -> Errors.collect(errors -> assemble(file, errors)));
    }

    private static Program assemble(SourceFile file, Errors errors) {
        Assembler assembler = new Assembler(errors);
        Iterator<String> lines = file.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            LineScanner scanner = new LineScanner(file, number, lines.next());
            while (scanner.hasNext()) {
                assembler.read(scanner.next());
            }
        }
        assembler.finishRoutine();
        errors.requireNone();
        Program program = new Program(assembler.globals, assembler.pools, assembler.routines);
        if (program.threads().isEmpty()) {
            throw new Position(file, 1, 1).error("there is no thread to run; begin one with a line such as: .thread A");
        }
        ProgramRules.check(program);
        return program;
    }

    private void read(Line line) {
        if (line.at(".") || current == null) {
            line.requireReadable();
        }
        if (line.at(".")) {
            directive(line);
            line.expectEnd();
        } else if (!line.isBlank()) {
            Position position = line.position();
            RoutineBuilder routine = routineAt(position);
            try {
                line.requireReadable();
                routine.addCode(line);
            } catch (InputException error) {
                errors.addOnce(error);
                lineMissing = true;
            }
            if (instructions + routine.size() > Limits.INSTRUCTIONS) {
                throw position.beyond(Limits.INSTRUCTIONS, "there are more than %s instructions");
            }
        }
    }

    private void directive(Line line) {
        Position position = line.position();
        line.expect(".");
        String word = line.word("a directive such as .shared or .thread").toLowerCase(Locale.ROOT);
        if (word.equals("shared") || word.equals("constant")) {
            finishRoutine();
            global(line, word.equals("constant"));
        } else if (word.equals("pool")) {
            finishRoutine();
            pool(line);
        } else if (word.equals("local")) {
            local(line, routineAt(position));
        } else if (ROUTINE_DIRECTIVES.contains(word)) {
            finishRoutine();
            Routine.Kind kind = Routine.Kind.valueOf(word.toUpperCase(Locale.ROOT));
            current = new RoutineBuilder(header(line, kind, position), scope);
        } else {
            List<String> known = Stream.concat(
                            Stream.of("shared", "constant", "pool", "local"), ROUTINE_DIRECTIVES.stream())
                    .map(name -> "." + name)
                    .toList();
            String suggestion = Spelling.suggestion("." + word, known);
            throw position.error("unknown directive '." + word + "'."
                    + (suggestion.isEmpty() ? " Choose from: " + String.join(" ", known) : suggestion));
        }
    }

    private RoutineBuilder.Header header(Line line, Routine.Kind kind, Position position) {
        Position namePosition = line.position();
        String name = kind.isObserver() && line.atEnd() ? Notation.directive(kind) : line.name("a name");
        if (!kind.isObserver() && !threadNames.add(name)) {
            throw namePosition.error("there is already a thread '" + name + "'");
        }
        if (kind == Routine.Kind.MAIN && !routines.isEmpty()) {
            throw position.error(".main must be the first routine, and there is only one");
        } else if (kind == Routine.Kind.SPAWNED
                && errors.isEmpty()
                && routines.stream().noneMatch(routine -> routine.kind() == Routine.Kind.MAIN)) {
            throw position.error(".spawned is for programs: a .main routine must come before it");
        }
        int count = Routine.SINGLE;
        if (!Notation.isOfProgram(kind) && line.accept("[")) {
            count = line.number("the number of threads", 0, Program.MAX_THREADS);
            line.expect("]");
        }
        boolean ranked = !kind.isObserver() && line.peekWord().equalsIgnoreCase("priority");
        List<Integer> priorities = ranked ? priorities(line, count == Routine.SINGLE ? 1 : count) : List.of();
        return new RoutineBuilder.Header(kind, name, count, priorities, position);
    }

    /** One for each thread, or one for all. */
    private static List<Integer> priorities(Line line, int threads) {
        Position position = line.position();
        line.word("'priority'");
        List<Integer> priorities = new ArrayList<>();
        do {
            priorities.add(line.number("a priority", Integer.MIN_VALUE, Integer.MAX_VALUE));
        } while (line.accept(","));
        if (priorities.size() != 1 && priorities.size() != threads) {
            throw position.error("expected one priority for all threads, or one for each of the " + threads);
        }
        return priorities.size() == 1 ? Collections.nCopies(threads, priorities.get(0)) : priorities;
    }

    private void global(Line line, boolean constant) {
        Position position = line.position();
        Scope.Name name = Scope.Name.parse(line);
        Shape shape = shape(line, 1);
        long[] values = InitialValues.parse(line, Variable.global(name.text(), shape, 0));
        Variable variable = constant
                ? Variable.constant(name.text(), shape, globals.size(), values)
                : Variable.global(name.text(), shape, globals.size(), values);
        scope.declare(name, variable, position);
        globals.add(variable);
    }

    private void pool(Line line) {
        Position position = line.position();
        Scope.Name name = Scope.Name.parse(line);
        Variable pool = Variable.pool(name.text(), shape(line, 1), pools.size());
        if (line.accept("=")) {
            if (!line.acceptWord(Notation.UNSET)) {
                throw line.expected("'unset', since a block starts as that or as zero");
            }
            pool = pool.uninitialized();
        }
        scope.declare(name, pool, position);
        pools.add(pool);
    }

    private void local(Line line, RoutineBuilder routine) {
        Position position = line.position();
        Scope.Name name = Scope.Name.parse(line);
        Shape shape = shape(line, routine.copies());
        routine.addLocal(name, shape, InitialValues.parse(line, Variable.local(name.text(), shape, 0)), position);
    }

    private Shape shape(Line line, int copies) {
        Position position = line.position();
        Shape shape = Shapes.parse(line);
        cells += (long) copies * shape.cells();
        Shapes.checkCells(cells, position);
        return shape;
    }

    private RoutineBuilder routineAt(Position position) {
        if (current == null) {
            throw position.error("expected .shared, or a line such as '.thread A' before this one");
        }
        return current;
    }

    private void finishRoutine() {
        RoutineBuilder routine = current;
        if (routine == null) {
            return;
        }
        current = null;
        instructions += routine.size();
        // With a line missing, the rules for a routine as a whole would find faults that it does not have.
        if (!lineMissing) {
            errors.attempt(() -> routines.add(routine.build()));
        }
        lineMissing = false;
    }
}
