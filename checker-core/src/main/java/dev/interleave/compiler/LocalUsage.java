package dev.interleave.compiler;

import dev.interleave.syntax.Declarator;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * What the code does with each local. Every function and thread is first lowered once as a survey, which fills this
 * in and whose code is thrown away. The real lowering then knows, at a declaration, where the variable should live.
 */
final class LocalUsage {
    private final Set<Declarator> variables = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Declarator> addressed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Declarator> assigned = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Declarator> spilled = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The survey only sees what is done to registers, so one that it had no register for never gets any. */
    void noteSpilled(Declarator local) {
        spilled.add(local);
    }

    boolean isSpilled(Declarator local) {
        return spilled.contains(local);
    }

    void noteVariable(Declarator local) {
        variables.add(local);
    }

    /** Whether the survey, which knows no arguments, found that it is no constant. */
    boolean isVariable(Declarator local) {
        return variables.contains(local);
    }

    void noteAddressed(Declarator local) {
        addressed.add(local);
    }

    void noteAssigned(Declarator local) {
        assigned.add(local);
    }

    boolean needsMemory(Declarator local) {
        return addressed.contains(local);
    }

    /** Whether it keeps its first value, so that its name may simply stand for that value. */
    boolean isFixed(Declarator local) {
        return !addressed.contains(local) && !assigned.contains(local);
    }

    /** A survey misses what follows an error in a statement, so the real lowering can still add to these. */
    int facts() {
        return places(addressed) + places(assigned);
    }

    private static int places(Set<Declarator> locals) {
        return (int) locals.stream().map(Declarator::position).distinct().count();
    }
}
