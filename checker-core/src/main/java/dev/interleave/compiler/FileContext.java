package dev.interleave.compiler;

import dev.interleave.Diagnostic;
import dev.interleave.Diagnostic.Severity;
import dev.interleave.InputException;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Type;
import dev.interleave.source.Errors;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.LibrarySource;
import dev.interleave.syntax.Parser;
import dev.interleave.syntax.TranslationUnit;
import dev.interleave.syntax.TypeSpecifier;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all routines of one file share while they are compiled. */
final class FileContext {
    final Library library;
    final Scope scope;
    final Globals globals = new Globals();
    final LocalUsage usage = new LocalUsage();
    final Map<String, Monitor> monitors = new LinkedHashMap<>();
    final IdentityHashMap<TypeSpecifier.Struct, StructType> structs = new IdentityHashMap<>();

    final Functions functions;
    final Pools pools = new Pools();
    final Slips slips = new Slips(this);
    final Errors errors;

    /** Whether the file has {@code main}; otherwise it is a model. */
    final boolean isProgram;

    final Invocation invocation;

    /** The error of a declaration whose name is missing. From then on, it explains every unknown name. */
    @Nullable
    InputException lostName;

    /** The variables and the functions with a body that the initialisers of globals have used so far. */
    final Set<String> namedByInitializers = new HashSet<>();

    private final Map<String, String> settings;
    /** A set, because a function is lowered once for each call. */
    private final Set<Diagnostic> warnings;

    private int instructions;

    FileContext(Map<String, String> settings, TranslationUnit unit, Invocation invocation, Errors errors) {
        this.errors = errors;
        this.isProgram = unit.isProgram();
        this.library = new Library(this, unit.words());
        this.scope = new Scope(library.scope);
        this.functions = new Functions(scope);
        this.invocation = invocation;
        this.settings = settings;
        this.warnings = new LinkedHashSet<>(unit.warnings());
    }

    /** What a local holds before it is given a value. */
    Operand blank() {
        return new Operand.Constant(isProgram ? Type.UNSET : 0);
    }

    /** What the command line gives a param in place of its initialiser. */
    Optional<Expression> setting(String name) {
        return Optional.ofNullable(settings.get(name))
                .map(text -> Parser.parseExpression(new SourceFile("-D " + name, text)));
    }

    /** How to reach a name that only a monitor declares; empty if none does. */
    String monitorAdvice(String name) {
        return monitors.values().stream()
                .filter(monitor -> monitor.scope().findHere(name) != null)
                .findFirst()
                .map(monitor -> monitor.scope().findHere(name) instanceof Symbol.Function
                        ? " Call it through its monitor, as in '" + monitor.qualify(name) + "(...)'."
                        : " It belongs to the monitor " + monitor.name() + "; an invariant can read it as '"
                                + monitor.qualify(name) + "'.")
                .orElse("");
    }

    /** Grows whenever a lowering finds out something that earlier code may have needed to know. */
    int facts() {
        return functions.facts() + usage.facts();
    }

    /** What gcc only warns about is an error in a model. */
    void tolerate(Position position, String message) {
        if (!isProgram) {
            throw position.error(message);
        }
        warn(position, message);
    }

    void warn(Position position, String message) {
        if (!LibrarySource.contains(position)) {
            warnings.add(position.diagnostic(Severity.WARNING, message));
        }
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Counts the code of a finished routine towards the limit on that of all. */
    void countInstructions(int more, Position end) {
        instructions += more;
        if (instructions > Limits.INSTRUCTIONS) {
            throw end.beyond(Limits.INSTRUCTIONS, "With calls inlined, the threads have more than %s instructions.");
        }
    }

    /** Forgets the routines, which are about to be lowered again. */
    void startPass() {
        pools.clear();
        instructions = 0;
    }
}
