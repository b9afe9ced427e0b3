package dev.interleave.specs.mutants;

import dev.interleave.Checker;
import dev.interleave.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The mutants of each kind of run, in a seeded order, so that any stretch of them is a fair sample. */
final class Population {
    private static final long SEED = 1;

    private Population() {}

    /** One slip in any entry. */
    static List<Mutant> ofCatalogue() {
        return shuffled(Mutant.originals().stream().flatMap(entry -> Mutator.firstOrder(entry).stream()));
    }

    /** One or two slips in these entries. */
    static List<Mutant> toSecondOrder(List<Mutant> entries) {
        return shuffled(entries.stream()
                .flatMap(entry ->
                        Stream.concat(Mutator.firstOrder(entry).stream(), Mutator.secondOrder(entry).stream())));
    }

    static List<Mutant> entriesWithGrowingCounters() {
        return Mutant.originals().stream()
                .filter(entry -> ConcreteSearch.renamesCounters(
                        Checker.check(entry.model(), entry.sized(2).withProperties(Property.ASSERTIONS))))
                .toList();
    }

    private static List<Mutant> shuffled(Stream<Mutant> mutants) {
        List<Mutant> list = new ArrayList<>(mutants.toList());
        Collections.shuffle(list, new Random(SEED));
        return list;
    }
}
