package dev.interleave.search;

import dev.interleave.analysis.Family;
import dev.interleave.codegen.Site;
import dev.interleave.codegen.StepListener;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Program;
import dev.interleave.source.Position;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes what steps do beside changing the state: accesses that may race, and whatever calls for {@link Revisions}. */
final class StepWatcher implements StepListener {
    private final Program program;
    private final Revisions revisions;
    private final Accesses accesses;
    private final @Nullable CounterAbstraction counters;
    private final List<Family> families;
    private final boolean races;
    private final BitSet sharedObjects = new BitSet();
    private int moving;
    private boolean sampled;

    StepWatcher(Space space, Revisions revisions, Accesses accesses, @Nullable CounterAbstraction counters) {
        this.program = space.facts().program();
        this.revisions = revisions;
        this.accesses = accesses;
        this.counters = counters;
        families = space.facts().counters().families();
        races = space.plan().races();
        space.facts().machine().slots().blocks().stream()
                .filter(block ->
                        block.cellCount() > 0 && space.facts().sharing().isSharedState(block.firstSlot()))
                .forEach(block -> sharedObjects.set(block.number()));
    }

    /** The accesses that follow are this thread's. */
    void follow(int thread) {
        moving = thread;
        sampled = false;
    }

    /** Whether the thread that is followed has tried only a few of the values that it could get. */
    boolean hasSampled() {
        return sampled;
    }

    /** A fused instruction failed after its step had done something visible. */
    void failedLate(int thread, int pc) {
        revisions.failing().add(new Site(program.thread(thread).routine(), pc));
    }

    void metLimit(int thread, Failure failure) {
        revisions
                .omissions()
                .add(new Omission(
                        false,
                        failure.detail(),
                        program.thread(thread).routine().name()));
    }

    @Override
    public void added(int family, long from, long amount) {
        if ((counters == null || !counters.added(family, from, amount))
                && from + amount > families.get(family).anchor() + Growth.LIMIT) {
            revisions.outgrown().add(families.get(family));
        }
    }

    @Override
    public void accessed(long pointer, int bytes, boolean writes, boolean atomic) {
        // Two threads that each allocate a private block in their next step are given the same one.
        if (races && sharedObjects.get(Pointer.object(pointer))) {
            accesses.add(moving, pointer, bytes, writes, atomic);
        }
    }

    @Override
    public void sampled(Instruction instruction) {
        sampled = true;
        Position position = instruction.position();
        revisions
                .omissions()
                .add(new Omission(true, instruction.text(), position.file().name() + ":" + position.line()));
    }
}
