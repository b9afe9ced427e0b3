package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.syntax.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body that is being lowered, of a thread or of one call of a function: where its jumps lead. */
final class Frame {
    /** Where a jump lands, and which blocks are open there. */
    record Target(Label label, Exits.Point point) {}

    /** A function's way back to its caller; {@code result} is null for {@code void}. */
    record Return(String function, Target target, @Nullable Place result, boolean endsRun) {}

    /** A goto whose way out of its blocks is added once its label is known. */
    record PendingGoto(Statement.Goto statement, Exits.Point point, Code.Gap gap) {}

    final Deque<Target> breaks = new ArrayDeque<>();
    final Deque<Target> continues = new ArrayDeque<>();
    final IdentityHashMap<Statement.Case, Target> cases = new IdentityHashMap<>();
    final Map<String, Exits.Point> labelPoints = new HashMap<>();
    final List<PendingGoto> gotos = new ArrayList<>();

    /** What took the place of the statements that had errors, and of the labels in them. */
    final List<Instruction> failures = new ArrayList<>();

    private final Map<String, Label> labels = new HashMap<>();
    private final @Nullable Return toCaller;
    private final @Nullable Monitor monitor;

    private Frame(@Nullable Return toCaller, @Nullable Monitor monitor) {
        this.monitor = monitor;
        this.toCaller = toCaller;
    }

    static Frame ofThread() {
        return new Frame(null, null);
    }

    static Frame ofCall(Return toCaller, @Nullable Monitor monitor) {
        return new Frame(toCaller, monitor);
    }

    /** The top level of a monitor, where its members are declared. */
    static Frame ofMembers(Monitor monitor) {
        return new Frame(null, monitor);
    }

    /** The monitor in whose text this body stands. */
    @Nullable
    Monitor monitor() {
        return monitor;
    }

    /** Null in a thread's own body. */
    @Nullable
    Return toCaller() {
        return toCaller;
    }

    Label label(String name) {
        return labels.computeIfAbsent(name, unused -> new Label());
    }
}
