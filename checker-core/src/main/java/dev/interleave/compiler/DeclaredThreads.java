package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.source.Position;
import dev.interleave.syntax.Definition;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.TypedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the routine of a {@code thread} declaration. */
final class DeclaredThreads {
    private final FileContext file;
    private final Lowering topLevel;

    DeclaredThreads(Lowering topLevel) {
        this.file = topLevel.file;
        this.topLevel = topLevel;
    }

    /** Empty once the file has an error: code with holes in it cannot be judged as a whole. */
    Optional<Routine> routine(Definition.Threads threads) {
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

    void survey(Definition.Threads threads) {
        lowerThread(threads, Lowering.survey(file));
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
}
