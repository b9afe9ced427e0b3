package dev.interleave.codegen;

import dev.interleave.Reduction;
import dev.interleave.analysis.Doorway;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.machine.Program;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * What one search has to see, and so what an engine may not fuse or fold away.
 *
 * @param hopeful whether the reductions may take it that every run can end, which is checked on the graph afterwards
 * @param failing local instructions that were found to fail. Each begins a step of its own, so that the other threads
 *     can run between it and the shared step before it
 * @param renamed the families whose values are renamed after each step
 * @param cap the size from which all gaps in those families count as the same
 */
public record Plan(
        Detail detail,
        Reduction reduction,
        boolean hopeful,
        Set<Interest> interests,
        Set<Site> failing,
        Set<Family> renamed,
        int cap) {
    /** Beyond this, renaming is given up. */
    public static final int LARGEST_CAP = 8;

    /** Each includes the ones before it. */
    public enum Detail {
        /** Memory, and who is inside a critical section. */
        SAFETY,
        /** Who rests in the remainder section. */
        FAIRNESS,
        /** Who has made a request, and when each entry happens. */
        WAITING
    }

    /** What only some searches look at. */
    public enum Interest {
        /** The accesses that threads are about to make. */
        RACES,
        /** Every state in which a run ends, as it is. */
        ENDINGS
    }

    public Plan(Detail detail) {
        this(detail, Reduction.NONE, Set.of());
    }

    public Plan(Detail detail, Reduction reduction, Set<Interest> interests) {
        this(detail, reduction, false, interests, Set.of(), Set.of(), 0);
    }

    public Plan withDetail(Detail other) {
        return new Plan(other, reduction, hopeful, interests, failing, renamed, cap);
    }

    public Plan withReduction(Reduction other) {
        return new Plan(detail, other, false, interests, failing, renamed, cap);
    }

    public Plan withHope(boolean hopes) {
        return new Plan(detail, reduction, hopes, interests, failing, renamed, cap);
    }

    public boolean races() {
        return interests.contains(Interest.RACES);
    }

    /**
     * Whether steps need the machine's general way with values and memory. Such code leaves the layout to the state, so
     * it need not be generated again each time that a field widens, which in a program is often.
     */
    public boolean isGeneral(Program program) {
        return races() || !program.isPlain();
    }

    public Plan withFailing(Collection<Site> more) {
        Set<Site> all = new HashSet<>(failing);
        all.addAll(more);
        return new Plan(detail, reduction, hopeful, interests, all, renamed, cap);
    }

    public Plan withRenamed(Set<Family> families, int newCap) {
        return new Plan(
                detail, reduction, hopeful && families.isEmpty(), interests, failing, Set.copyOf(families), newCap);
    }

    /** Order alone may settle counters that are compared by size. Those tested for equality need the gap of 1. */
    public Plan renamingAlso(Set<Family> more) {
        Set<Family> families = new HashSet<>(renamed);
        families.addAll(more);
        return withRenamed(families, Math.max(cap, families.stream().allMatch(Family::ordered) ? 1 : 2));
    }

    public boolean sees(Detail wanted) {
        return detail.compareTo(wanted) >= 0;
    }

    public Doorway doorway(Facts facts, int thread) {
        return sees(Detail.WAITING) ? facts.doorway(thread) : Doorway.NONE;
    }
}
