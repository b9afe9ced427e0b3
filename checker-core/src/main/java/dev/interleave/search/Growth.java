package dev.interleave.search;

import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Guesses which counters grow for ever. A wrong guess costs only time: a search that sees a counter outgrow the limit
 * starts again, and one whose renaming is too coarse goes back to real integers.
 */
public final class Growth {
    /** How far above its largest constant a counter must get. */
    static final int LIMIT = 24;

    private static final int STEPS_FOR_EACH_THREAD = 2_500;
    private static final int MOST_THREADS = 8;
    private static final long SEED = 1;

    private Growth() {}

    /** The families that outgrow the limit in one long random run, which is far cheaper than a search to that depth. */
    public static Set<Family> inRandomRun(Facts facts, Resources resources) {
        List<Family> families = facts.counters().families();
        ReferenceStepper stepper = new ReferenceStepper(facts, new Plan(Plan.Detail.SAFETY));
        Whereabouts whereabouts = new Whereabouts(facts, stepper);
        Set<Family> grown = new HashSet<>();
        Random random = new Random(SEED);
        PlainState state = stepper.initialState();
        Optional<CanonicalHeap> heap = CanonicalHeap.of(facts, stepper);
        int threads = facts.program().threads().size();
        for (int step = 0;
                step < STEPS_FOR_EACH_THREAD * Math.min(threads, MOST_THREADS)
                        && grown.size() < families.size()
                        && resources.expiry().isEmpty();
                step++) {
            int thread = random.nextInt(threads);
            PlainState next = state.copy();
            next.willChoose(List.of(random.nextInt(), random.nextInt()));
            facts.machine()
                    .environment()
                    .apply(next, new Move(Move.Kind.FLUSH, thread, List.of()), stepper.finished(thread));
            state = next.copy();
            try {
                long effects = stepper.step(next, thread, (family, from, amount) -> {
                    if (from + amount > families.get(family).anchor() + LIMIT) {
                        grown.add(families.get(family));
                    }
                });
                if (effects != Effects.BLOCKED) {
                    heap.ifPresent(it -> it.arrange(next));
                    state = next;
                }
            } catch (Failure failure) {
                // The search will report it. Meanwhile the other threads may go on counting.
            }
            if ((whereabouts.marks(state, thread) & Whereabouts.FINISHED) != 0 && whereabouts.hasEnded(state)) {
                return Set.of();
            }
        }
        return grown;
    }
}
