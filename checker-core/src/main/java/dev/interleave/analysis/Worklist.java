package dev.interleave.analysis;

import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes {@link PointsTo} to its fixed point: an instruction is looked at again whenever something that it read grows. */
final class Worklist {
    /** How often an instruction may add to what is known before its bounds are given up. Sums are what grows for ever. */
    private static final int PATIENCE_WITH_SUMS = 2;

    private static final int PATIENCE = 8;

    /** A web, a column, the argument of a routine or the result of any thread. */
    static final class Holder {
        Values values = Values.NONE;
        private final Set<Site> readers = new LinkedHashSet<>();
    }

    static final class Site {
        final Routine routine;
        final int pc;
        private int additions;

        Site(Routine routine, int pc) {
            this.routine = routine;
            this.pc = pc;
        }
    }

    private final Set<Site> pending = new LinkedHashSet<>();
    private @Nullable Site current;

    void schedule(Routine routine, int pc) {
        pending.add(new Site(routine, pc));
    }

    void drain(Consumer<Site> propagate) {
        while (!pending.isEmpty()) {
            Site site = pending.iterator().next();
            pending.remove(site);
            current = site;
            propagate.accept(site);
        }
        current = null;
    }

    void add(Site site, Holder holder, Values values) {
        Values joined = holder.values.join(values);
        if (!joined.equals(holder.values)) {
            Opcode opcode = site.routine.at(site.pc).opcode();
            boolean sums = opcode == Opcode.ADD || opcode == Opcode.SUB || opcode == Opcode.LEA;
            boolean widens = ++site.additions > (sums ? PATIENCE_WITH_SUMS : PATIENCE);
            holder.values = widens ? holder.values.widen(values) : joined;
            pending.addAll(holder.readers);
        }
    }

    Values read(Holder holder) {
        if (current != null) {
            holder.readers.add(current);
        }
        return holder.values;
    }
}
