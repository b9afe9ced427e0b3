package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.StaticAssertion;
import dev.interleave.syntax.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compiles the definitions of a file: first what they declare, then a routine for each thread and claim. */
final class ProgramCompiler {
    private final FileContext file;
    private final Lowering topLevel;
    private final DeclaredThreads declaredThreads;
    private final Set<String> threadNames = new HashSet<>();

    ProgramCompiler(FileContext file) {
        this.file = file;
        this.topLevel = Lowering.survey(file);
        this.declaredThreads = new DeclaredThreads(topLevel);
    }

    Program compile(List<Definition> definitions, SourceFile main) {
        Externs externs = new Externs(file.scope, definitions);
        definitions.forEach(definition -> {
            if (file.isProgram) {
                externs.declare(definition, () -> declareAndGoOn(definition));
            } else {
                declareAndGoOn(definition);
            }
        });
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

    private List<Routine> declaredRoutines(List<Definition> definitions) {
        List<Routine> routines = new ArrayList<>();
        for (Definition definition : definitions) {
            if (definition instanceof Definition.Threads threads) {
                if (file.isProgram) {
                    throw threads.position().error("A file has either main or thread declarations, not both.");
                }
                goOnAfter(() -> declaredThreads.routine(threads).ifPresent(routines::add));
            } else if (definition instanceof Definition.Claim claim) {
                goOnAfter(() -> Observers.routine(file, claim).ifPresent(routines::add));
            }
        }
        return routines;
    }

    private void noteConstants(List<Routine> routines) {
        List<Variable> variables = new ArrayList<>(file.globals.variables());
        routines.forEach(routine -> variables.addAll(routine.locals()));
        for (Variable variable : variables) {
            IntStream.range(0, variable.cellCount())
                    .mapToLong(variable::initialValue)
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
        // A pointer to it would get past the broken name, to a value or a body that is not the file's.
        boolean pointedTo = declared.stream().map(Declarator::name).anyMatch(file.namedByInitializers::contains);
        topLevel.attempt(() -> declare(definition), error -> {
            if (pointedTo || !(definition instanceof Declaration || definition instanceof Definition.Function)) {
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
            declaredThreads.survey(threads);
        }
    }

    private void survey(Definition.Function function, Scope scope) {
        if (scope.findHere(function.declarator().name()) instanceof Symbol.Function symbol
                && symbol.definition() != null) {
            goOnAfter(() -> Inliner.survey(file, symbol));
        }
    }
}
