package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.LibrarySource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The C library, as one file sees it. Its names lie in a scope around the file's, so the file's own win and the library
 * never sees them. Each is declared when it is first looked for.
 */
final class Library {
    /** The macros that the library's source tests. Each is 1 if the file has a word that begins with one of these. */
    private static final Map<String, List<String>> SWITCHES = Map.of(
            "__MUTEX_KINDS",
            List.of(
                    "PTHREAD_MUTEX_RECURSIVE",
                    "PTHREAD_MUTEX_ERRORCHECK",
                    "PTHREAD_RECURSIVE_MUTEX",
                    "PTHREAD_ERRORCHECK_MUTEX",
                    "pthread_mutexattr_settype",
                    "mtx_recursive"),
            "__CANCELLATION",
            List.of("pthread_cancel"),
            "__CLEANUP",
            List.of("pthread_cleanup_push"),
            "__KEYS",
            List.of("pthread_key_create", "tss_create"),
            "__EXIT_HANDLERS",
            List.of("atexit"),
            "__ERRNO",
            List.of("errno", "perror"),
            "__SV_COMP",
            List.of("reach_error", "__VERIFIER_"));

    private static final Set<String> RANDOM = Set.of("rand", "random", "lrand48", "rand_r", "arc4random");

    final Scope scope = Predeclared.scope(this::load);

    private final FileContext file;
    private final Set<String> words;
    private final Set<String> sought = new HashSet<>();
    private final Map<String, String> switches = new HashMap<>();

    /** @param words every name in the file's text */
    Library(FileContext file, Set<String> words) {
        this.file = file;
        this.words = words;
    }

    /** The library's function that a call names, unless the file has its own. */
    static Optional<String> calledBy(Lowering lowering, Expression.Call call) {
        return call.callee() instanceof Expression.Name name
                        && lowering.scope().find(name.name()) instanceof Symbol.Function function
                        && function.definition() != null
                        && LibrarySource.contains(function.body().position())
                ? Optional.of(name.name())
                : Optional.empty();
    }

    /** Calls a function of the library on the compiler's own behalf. */
    static Term call(Lowering lowering, String name, Position position, Term... arguments) {
        Symbol.Function function =
                (Symbol.Function) Objects.requireNonNull(lowering.file.library.scope.find(name), name);
        return lowering.code.calledFrom(position, () -> lowering.inliner.call(function, List.of(arguments), position));
    }

    /** gcc only warns of {@code sem_wait(&s)} where s is a pointer, and the machine would take it for a count. */
    static void checkObjects(Lowering lowering, Symbol.Function function, Expression.Call call) {
        List<CType> parameters = function.signature().parameters();
        for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
            Expression argument = call.arguments().get(i);
            if (!LibrarySource.contains(argument.position())
                    && parameters.get(i) instanceof CType.PointerTo wanted
                    && (wanted.target() instanceof SyncType || wanted.target() instanceof StructType)
                    && pointeeOf(lowering, argument)
                            .filter(given -> isOther(given, wanted.target()))
                            .isPresent()) {
                lowering.code.emit(Instruction.of(Opcode.UNDEFINED, call.position())
                        .withText("argument " + (i + 1) + " of " + function.name()
                                + " points to a pointer or to another kind of object"));
            }
        }
    }

    private static Optional<CType> pointeeOf(Lowering lowering, Expression argument) {
        return lowering.constants.typeOf(argument) instanceof CType.PointerTo pointer
                ? Optional.of(pointer.target())
                : Optional.empty();
    }

    private static boolean isOther(CType given, CType wanted) {
        return given instanceof CType.PointerTo
                || (given instanceof SyncType
                        && SyncType.within(wanted)
                                .filter(object -> SyncType.areAlike(given, object))
                                .isEmpty());
    }

    static boolean isRandom(Lowering lowering, Expression expression) {
        return expression instanceof Expression.Call call
                && calledBy(lowering, call).filter(RANDOM::contains).isPresent();
    }

    /** {@code rand() % k} can take every value even though {@code rand()} cannot. */
    static Value randomRemainder(Lowering lowering, Expression.Call call, Expression divisor) {
        Position position = call.position();
        // A sum has the type of a remainder.
        CType type = lowering.constants.typeOf(new Expression.Binary(position, BinaryOperator.ADD, call, divisor));
        for (Expression seed : call.arguments()) {
            call(lowering, "__use_seed", position, lowering.expressions.value(seed));
        }
        Term remainder = call(lowering, "__random_below", position, lowering.expressions.integer(divisor));
        return lowering.conversions.cast((Value) remainder, type, position);
    }

    private void load(String name) {
        // In a model, sem_wait and its like are the built-ins, which say more about a mistake.
        boolean builtIn =
                !file.isProgram && !name.startsWith("__") && Builtins.find(name).isPresent();
        if (builtIn || !sought.add(name)) {
            return;
        }
        Lowering lowering = Lowering.survey(file);
        lowering.inLibrary(() -> LibrarySource.constant(name)
                .ifPresentOrElse(
                        value -> scope.put(
                                name,
                                Symbol.constant(lowering.constants.value(value).orElseThrow())),
                        () -> LibrarySource.definition(name, switches(), Predeclared.typeNames())
                                .ifPresent(definition -> declare(lowering, definition))));
    }

    private static void declare(Lowering lowering, Definition definition) {
        if (definition instanceof Definition.Function function) {
            lowering.declarations.function(function);
        } else {
            lowering.declarations.global((Declaration) definition);
        }
    }

    private Map<String, String> switches() {
        if (switches.isEmpty()) {
            SWITCHES.forEach(
                    (name, prefixes) -> switches.put(name, prefixes.stream().anyMatch(this::mentions) ? "1" : "0"));
        }
        return switches;
    }

    private boolean mentions(String prefix) {
        return words.stream().anyMatch(word -> word.startsWith(prefix));
    }
}
