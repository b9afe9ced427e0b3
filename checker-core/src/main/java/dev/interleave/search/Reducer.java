package dev.interleave.search;

import dev.interleave.codegen.PackedState;
import dev.interleave.codegen.StepListener;
import dev.interleave.machine.State;
import dev.interleave.reduction.Permuter;
import dev.interleave.reduction.StubbornSets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Applies the reductions to the successors of one state, once they are all there. */
final class Reducer {

    /** For each successor, its permutation as {@link EdgeStore} keeps it. */
    long[] permutations = new long[0];

    private final Successors successors;
    private final @Nullable StubbornSets stubborn;
    private final @Nullable Permuter permuter;
    private final @Nullable CanonicalHeap heap;
    private final PackedState scratch;
    private final int[] permutation;
    private final int width;
    private final int permutationWidth;

    Reducer(Space space, Successors successors) {
        this.successors = successors;
        stubborn = space.independence().map(StubbornSets::new).orElse(null);
        permuter = space.symmetry().permutes() ? space.symmetry().newPermuter() : null;
        heap = permuter == null
                ? null
                : CanonicalHeap.of(space.facts(), space.stepper()).orElse(null);
        scratch = new PackedState(space.facts().machine(), space.layout(), StepListener.NONE);
        permutation = new int[space.facts().program().threads().size()];
        width = space.width();
        permutationWidth = space.permutationWidth();
    }

    /** Marks the moves from {@code first} on that need not be followed, and says how many. See {@link StubbornSets#choose}. */
    int defer(State origin, int first, long blocked, int[] awaited) {
        if (stubborn == null || successors.size - first < 2) {
            return 0;
        }
        int[] labels = successors.labels;
        long moving = 0;
        long forced = 0;
        long failing = 0;
        for (int i = first; i < successors.size; i++) {
            long thread = 1L << Label.thread(labels[i]);
            moving |= (labels[i] & Label.REMARK) == Label.REMARK ? 0 : thread;
            forced |= (labels[i] & (Label.OPTIONAL | Label.STAYS)) == 0 ? thread : 0;
            failing |= (labels[i] & Label.FAILS) == 0 ? 0 : thread;
        }
        long set = stubborn.choose(origin, moving, forced & ~failing, blocked, awaited);
        int deferred = 0;
        for (int i = first; set != StubbornSets.ALL && i < successors.size; i++) {
            if ((set >> Label.thread(labels[i]) & 1) == 0 && (labels[i] & Label.NO_NEW_STATE) == 0) {
                labels[i] |= Label.DEFERRED;
                deferred++;
            }
        }
        return deferred;
    }

    /** Replaces each successor from {@code first} on by the state that stands for it. */
    void canonicalize(int first) {
        if (permuter == null) {
            return;
        }
        if (permutations.length < successors.size * permutationWidth) {
            permutations = Arrays.copyOf(permutations, 2 * successors.size * permutationWidth);
        }
        Arrays.fill(permutations, first * permutationWidth, successors.size * permutationWidth, 0);
        for (int i = first; i < successors.size; i++) {
            if ((successors.labels[i] & Label.NO_NEW_STATE) == 0) {
                Words.copy(successors.words, i * width, scratch.words(), 0, width);
                if (permuter.canonicalize(scratch, permutation)) {
                    keep(i);
                }
            }
        }
    }

    private void keep(int successor) {
        if (heap != null) {
            heap.arrange(scratch);
        }
        scratch.requireFit();
        Words.copy(scratch.words(), 0, successors.words, successor * width, width);
        for (int position = 0; position < permutation.length; position++) {
            permutations[successor * permutationWidth + position / Long.BYTES] |=
                    (long) (position ^ permutation[position]) << (Byte.SIZE * (position % Long.BYTES));
        }
    }
}
