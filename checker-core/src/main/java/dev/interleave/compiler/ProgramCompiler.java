package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.StaticAssertion;
import dev.interleave.syntax.TypedName;
import dev.interleave.syntax.Unreadable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compiles the definitions of a file: first what they declare, then a routine for each thread and claim. */
final class ProgramCompiler {
    private final FileContext file;
    private final Lowering topLevel;
    private final Set<String> threadNames = new HashSet<>();

    ProgramCompiler(FileContext file) {
        this.file = file;
        this.topLevel = Lowering.survey(file);
    }

    Program compile(List<Definition> definitions, SourceFile main) {
        definitions.forEach(this::declareAndGoOn);
        if (file.isProgram && !file.errors.isEmpty()) {
            file.slips.in(definitions).forEach(slip -> file.errors.add(new InputException(List.of(slip))));
            file.errors.requireNone();
        }
        Supplier<List<Routine>> threads;
        if (file.isProgram && file.scope.find("main") instanceof Symbol.Function entry) {
            threads = new EntryPoints(file, entry)::routines;
        } else {
            definitions.forEach(definition -> goOnAfter(() -> survey(definition)));
            threads = List::of;
        }
        List<Routine> routines;
        int facts;
        do {
            facts = file.facts();
            file.startPass();
            routines = new ArrayList<>(threads.get());
            routines.addAll(declaredRoutines(definitions));
            file.errors.requireNone();
            noteConstants(routines);
        } while (file.facts() > facts);
        Program program = new Program(file.globals.variables(), file.pools.variables(), routines);
        if (program.threads().isEmpty()) {
            throw new Position(main, 0, 0)
                    .error("There is no thread to run. Declare one, as in 'thread A { ... }', or write a main.");
        }
        return program;
    }

    static boolean isMain(Definition definition) {
        return definition instanceof Definition.Function function
                && function.declarator().name().equals("main");
    }

    private List<Routine> declaredRoutines(List<Definition> definitions) {
        List<Routine> routines = new ArrayList<>();
        for (Definition definition : definitions) {
            if (definition instanceof Definition.Threads threads) {
                if (file.isProgram) {
                    throw threads.position().error("A file has either main or thread declarations, not both.");
                }
                goOnAfter(() -> threads(threads).ifPresent(routines::add));
            } else if (definition instanceof Definition.Claim claim) {
                goOnAfter(() -> observer(claim).ifPresent(routines::add));
            }
        }
        return routines;
    }

    private void noteConstants(List<Routine> routines) {
        for (Variable global : file.globals.variables()) {
            IntStream.range(0, global.cellCount())
                    .mapToLong(global::initialValue)
                    .forEach(file.functions::noteConstant);
        }
        routines.stream()
                .flatMap(routine -> routine.code().stream())
                .flatMap(instruction -> instruction.operands().stream())
                .forEach(operand -> {
                    if (operand instanceof Operand.Constant constant) {
                        file.functions.noteConstant(constant.value());
                    }
                });
    }

    private void goOnAfter(Runnable part) {
        topLevel.attempt(part, topLevel::report);
    }

    private void declareAndGoOn(Definition definition) {
        if (definition instanceof Unreadable text) {
            BrokenNames.skip(topLevel, text);
        } else if (file.isProgram) {
            declareLeniently(definition);
        } else {
            BrokenNames.declare(topLevel, definition, () -> declare(definition), topLevel::report);
        }
    }

    private void declare(Definition definition) {
        if (definition instanceof Declaration declaration) {
            topLevel.declarations.global(declaration);
        } else if (definition instanceof Definition.Function function) {
            topLevel.declarations.function(function);
        } else if (definition instanceof StaticAssertion assertion) {
            topLevel.constants.check(assertion);
        } else if (definition instanceof Definition.Monitor monitor) {
            declareMonitor(monitor);
        } else if (definition instanceof Definition.Threads threads && !threadNames.add(threads.name())) {
            throw threads.position().error("There is already a thread named " + threads.name() + ".");
        }
    }

    private void declareLeniently(Definition definition) {
        List<Declarator> declared = definition instanceof Declaration declaration
                ? declaration.items().stream().map(Declaration.Item::declarator).toList()
                : definition instanceof Definition.Function function ? List.of(function.declarator()) : List.of();
        topLevel.attempt(() -> declare(definition), error -> {
            if (!(definition instanceof Declaration || definition instanceof Definition.Function)) {
                throw error;
            }
            declared.forEach(declarator -> file.scope.put(declarator.name(), new Symbol.Broken(error)));
        });
    }

    private void declareMonitor(Definition.Monitor definition) {
        Monitor monitor = new Monitor(definition, file);
        file.scope.declare(monitor.name(), monitor, definition.position());
        file.monitors.put(monitor.name(), monitor);
        for (Definition member : definition.members()) {
            if (!(member instanceof Declaration
                    || member instanceof StaticAssertion
                    || member instanceof Unreadable
                    || member instanceof Definition.Function)) {
                String advice = member instanceof Definition.Claim
                        ? ", and name the variables as in '" + monitor.qualify("x") + "'."
                        : ".";
                throw member.position()
                        .error("A monitor holds only variables and functions. Move this to the top level" + advice);
            }
            topLevel.inMonitor(monitor, () -> {
                if (file.isProgram) {
                    declare(member);
                } else {
                    declareAndGoOn(member);
                }
            });
        }
    }

    /** Besides filling in {@link LocalUsage}, this finds the errors in functions that nobody calls. */
    private void survey(Definition definition) {
        if (definition instanceof Definition.Function function) {
            survey(function, file.scope);
        } else if (definition instanceof Definition.Monitor monitor && file.monitors.containsKey(monitor.name())) {
            for (Definition member : monitor.members()) {
                if (member instanceof Definition.Function function) {
                    survey(
                            function,
                            Objects.requireNonNull(file.monitors.get(monitor.name()))
                                    .scope());
                }
            }
        } else if (definition instanceof Definition.Threads threads) {
            lowerThread(threads, Lowering.survey(file));
        }
    }

    private void survey(Definition.Function function, Scope scope) {
        if (scope.findHere(function.declarator().name()) instanceof Symbol.Function symbol
                && symbol.definition() != null) {
            goOnAfter(() -> Inliner.survey(file, symbol));
        }
    }

    /** Empty once the file has an error: code with holes in it cannot be judged as a whole. */
    private Optional<Routine> threads(Definition.Threads threads) {
        int count = threads.family() == null
                ? Routine.SINGLE
                : count(threads.family().count());
        Lowering lowering = Lowering.of(file);
        lowerThread(threads, lowering);
        List<Integer> priorities =
                threads.priority() == null ? List.of() : priorities(threads.priority(), threads.family(), count);
        if (!file.errors.isEmpty()) {
            return Optional.empty();
        }
        Routine.Kind kind = threads.daemon() ? Routine.Kind.DAEMON : Routine.Kind.THREAD;
        List<Instruction> code = lowering.finish(threads.body().end());
        Routine routine = new Routine(threads.name(), kind, count, lowering.locals.variables(), code);
        return Optional.of(threads.priority() == null ? routine : routine.withPriorities(priorities));
    }

    /** The expression is evaluated once for each thread, with the index as a constant. */
    private List<Integer> priorities(Expression expression, Definition.@Nullable Family family, int count) {
        List<Integer> priorities = new ArrayList<>();
        while (priorities.size() < (family == null ? 1 : count)) {
            topLevel.inScope(expression.position(), () -> {
                if (family != null) {
                    Value index = Value.of(priorities.size(), topLevel.types.of(family.index()));
                    topLevel.scope().put(family.index().declarator().name(), Symbol.constant(index));
                }
                long priority = topLevel.constants.integer(expression, "A thread's priority");
                if (priority != (int) priority) {
                    throw expression.position().error("The priority " + priority + " does not fit in an int.");
                }
                priorities.add((int) priority);
            });
        }
        return priorities;
    }

    private int count(Expression expression) {
        long count = topLevel.constants.integer(expression, "The number of threads");
        if (count < 0 || count > Program.MAX_THREADS) {
            throw expression
                    .position()
                    .error("The number of threads is " + count + ", but must be from 0 to " + Program.MAX_THREADS
                            + ".");
        }
        return (int) count;
    }

    private static void lowerThread(Definition.Threads threads, Lowering lowering) {
        lowering.inFrame(Frame.ofThread(), () -> {
            if (threads.family() != null) {
                TypedName index = threads.family().index();
                Position position = index.declarator().position();
                CType type = lowering.types.of(index);
                if (!(type instanceof CType.Int)) {
                    throw position.error("A thread's index must be an integer, but this is " + type + ".");
                }
                int mark = lowering.code.mark();
                Value value = new Value(lowering.code.compute(Instruction.of(Opcode.INDEX, position), mark), Types.INT);
                lowering.declarations.parameter(
                        index.declarator(), type, lowering.conversions.assign(value, type, position), mark);
            }
            lowering.statements.body(threads.body());
        });
    }

    private Optional<Routine> observer(Definition.Claim claim) {
        Lowering lowering = Lowering.observer(file);
        String name = claim.atEnd() ? "finally" : "invariant";
        lowering.inFrame(
                Frame.ofThread(),
                () -> CheckBuiltins.emitAssert(lowering, claim.condition(), claim.text(), claim.position()));
        if (!file.errors.isEmpty()) {
            return Optional.empty();
        }
        List<Instruction> code = lowering.finish(claim.position());
        code.forEach(instruction -> requireOnlyReads(instruction, name));
        Routine.Kind kind = claim.atEnd() ? Routine.Kind.FINALLY : Routine.Kind.INVARIANT;
        return Optional.of(new Routine(name, kind, Routine.SINGLE, lowering.locals.variables(), code));
    }

    private static void requireOnlyReads(Instruction instruction, String claim) {
        Opcode opcode = instruction.opcode();
        boolean allowed = switch (opcode.group()) {
            case MEMORY ->
                opcode == Opcode.LOAD
                        || (instruction.address() instanceof Address.Direct direct
                                && direct.variable().isLocal());
            case OTHER ->
                EnumSet.of(Opcode.LEA, Opcode.JMP, Opcode.ASSERT, Opcode.ATOMIC, Opcode.END, Opcode.HALT)
                        .contains(opcode);
            case SYNCHRONIZATION -> opcode == Opcode.EMPTY;
            default -> true;
        };
        if (!allowed) {
            String problem = opcode.group() == Opcode.Group.MEMORY
                    ? "changes one."
                    : opcode.waits() ? "can block." : "needs a thread to run it.";
            String advice = opcode == Opcode.LOCK ? " It needs no lock, and reads a monitor's variable as 'M.x'." : "";
            throw instruction
                    .position()
                    .error("'" + claim + "' may only read shared variables, but this " + problem + advice);
        }
    }
}
