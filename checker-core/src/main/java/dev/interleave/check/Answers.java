package dev.interleave.check;

import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Verdict;
import dev.interleave.analysis.Family;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.property.Finding;
import dev.interleave.trace.Story;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** What the searches of one check have settled so far. */
final class Answers {
    private final Machine machine;
    private final Teller teller;
    private final Set<Property> open;
    private final Map<Property, PropertyResult> settled = new EnumMap<>(Property.class);
    private final Set<Family> unboundedCounters = new HashSet<>();
    private int boundCeiling = Integer.MAX_VALUE;
    private int concurrencyCeiling;
    private boolean concurrencyBounded;
    private boolean concurrencyReached;

    Answers(Machine machine, Teller teller, Set<Property> questions) {
        this.teller = teller;
        this.machine = machine;
        this.open = EnumSet.copyOf(questions);
        this.concurrencyCeiling = mostContenders(machine.program());
    }

    /** Only a complete search shows that no run creates more threads than there is room for. */
    private static int mostContenders(Program program) {
        return program.routines().stream().anyMatch(it -> it.kind() == Routine.Kind.SPAWNED && it.isContender())
                ? Integer.MAX_VALUE
                : (int) program.threads().stream()
                        .filter(thread -> thread.routine().isContender())
                        .count();
    }

    Set<Property> open() {
        return EnumSet.copyOf(open);
    }

    /** Whether nothing is open, and the concurrency is either known or was never within reach. */
    boolean areComplete() {
        return open.isEmpty() && !(concurrencyBounded && awaitsConcurrency());
    }

    boolean hasViolation() {
        return !violations().isEmpty();
    }

    List<PropertyResult> violations() {
        return settled.values().stream()
                .filter(result -> result.verdict() == Verdict.VIOLATED)
                .toList();
    }

    /** Whether a search need only find a run that reaches a bound which is already known to hold. */
    boolean awaitsLongestWait() {
        return open.contains(Property.BOUNDED_WAITING) && boundCeiling != Integer.MAX_VALUE;
    }

    /** Takes in a finding. Only a violation means anything in a search that is not complete. */
    void accept(Property property, Finding finding, boolean complete, Set<Family> renamed) {
        if (finding instanceof Finding.Violation violation) {
            Story story = teller.narrate(violation.witness());
            settle(PropertyResult.violated(property, story.message(), story.trace()), renamed);
        } else if (finding instanceof Finding.Bound bound && (complete || bound.overtakes() == boundCeiling)) {
            Story story = teller.narrate(bound.witness());
            PropertyResult holds = PropertyResult.holds(property).withBound(bound.overtakes());
            settle(holds.withMessage(story.message()).withTrace(story.trace()), renamed);
        } else if (finding instanceof Finding.Ceiling ceiling && complete) {
            boundCeiling = Math.min(boundCeiling, ceiling.overtakes());
            unboundedCounters.addAll(renamed);
        } else if (finding instanceof Finding.Clear && complete) {
            PropertyResult holds = PropertyResult.holds(property);
            settle(
                    property == Property.BOUNDED_WAITING ? holds.withBound(0).withMessage(Wording.NO_REQUEST) : holds,
                    renamed);
        }
    }

    void giveUp(Predicate<Property> which, String reason) {
        open().stream().filter(which).forEach(property -> settle(PropertyResult.unknown(property, reason), Set.of()));
    }

    private void settle(PropertyResult result, Set<Family> renamed) {
        open.remove(result.property());
        settled.put(result.property(), result);
        unboundedCounters.addAll(renamed);
    }

    boolean awaitsConcurrency() {
        return !concurrencyReached
                && machine.program().threads().stream()
                        .anyMatch(t -> t.routine().isContender());
    }

    void concurrencyIsAtMost(int threads) {
        concurrencyCeiling = Math.min(concurrencyCeiling, threads);
        concurrencyBounded = true;
    }

    int concurrencyCeiling() {
        return concurrencyCeiling;
    }

    void concurrencyCeilingIsReached() {
        concurrencyReached = true;
    }

    OptionalInt concurrency() {
        return concurrencyReached ? OptionalInt.of(concurrencyCeiling) : OptionalInt.empty();
    }

    /** The counters that some answer takes never to overflow. */
    Set<Family> unboundedCounters() {
        return unboundedCounters;
    }

    /** Every result, in the order of the properties; those still open are unknown for this reason. */
    List<PropertyResult> results(String reason) {
        Map<Property, PropertyResult> all = new EnumMap<>(settled);
        open.forEach(property -> all.put(property, PropertyResult.unknown(property, reason)));
        return new ArrayList<>(all.values());
    }
}
