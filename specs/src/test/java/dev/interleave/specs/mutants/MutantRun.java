package dev.interleave.specs.mutants;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * The comparisons on all mutants, or on a stretch of them: {@code MutantRun engines|counters [FROM TO]}. It prints its
 * counts as it goes, points at what is unknown or slow, and goes on after a failure.
 */
public final class MutantRun {
    private static final int BATCH = 250;
    private static final Duration SLOW = Duration.ofSeconds(3);

    private MutantRun() {}

    public static void main(String[] arguments) {
        boolean counters = arguments[0].equals("counters");
        List<Mutant> mutants =
                counters ? Population.toSecondOrder(Population.entriesWithGrowingCounters()) : Population.ofCatalogue();
        Consumer<Trial> comparison = counters ? Trial::compareCounters : Trial::compareEngines;
        int from = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
        int to = Math.min(mutants.size(), arguments.length > 2 ? Integer.parseInt(arguments[2]) : Integer.MAX_VALUE);
        Tally tally = new Tally(System.out::println);
        long start = System.nanoTime();
        for (int index = from; index < to; index++) {
            run(index, mutants.get(index), comparison, tally);
            if ((index + 1) % BATCH == 0 || index + 1 == to) {
                System.out.printf(
                        "%d of %d after %d s: %s%n",
                        index + 1, mutants.size(), since(start).toSeconds(), tally);
            }
        }
        System.exit(tally.of("failed") == 0 ? 0 : 1);
    }

    private static void run(int index, Mutant mutant, Consumer<Trial> comparison, Tally tally) {
        long start = System.nanoTime();
        try {
            comparison.accept(new Trial(mutant, tally));
        } catch (AssertionError | RuntimeException failure) {
            tally.count("failed");
            System.out.printf("FAILED: mutant %d, %s%n%s%n", index, mutant, mutant.source());
            failure.printStackTrace(System.out);
        }
        if (since(start).compareTo(SLOW) > 0) {
            System.out.printf(
                    "slow: mutant %d, %s: %d s%n", index, mutant, since(start).toSeconds());
        }
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
