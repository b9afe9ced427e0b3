package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Verdict;
import dev.interleave.analysis.Slice;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.property.Witness;
import dev.interleave.search.Limit;
import dev.interleave.search.Resources;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks a program on its {@link Slice}. Two questions need more values than that has, and get searches of their own:
 * whether the arithmetic that was cut overflows, and whether threads that seem to do nothing change a value that was cut.
 */
final class SlicedVerification {
    /** A running total may grow for ever, so an overflow is looked for only near the start. */
    private static final long STATES_FOR_OVERFLOW = 20_000;

    /** A witness does not get as far in the whole program as in the slice. */
    private static final class Divergence extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Program program;
    private final Options options;
    private final Resources resources;
    private final Map<Property, PropertyResult> results = new EnumMap<>(Property.class);
    private final Set<String> assumptions = new LinkedHashSet<>();
    /** What the first slice has cut. */
    private boolean hidesActs;

    private List<Slice.Overflow> overflows = List.of();
    private boolean standstill;
    private OptionalInt concurrency = OptionalInt.empty();

    private SlicedVerification(Program program, Options options, Resources resources) {
        this.program = program;
        this.options = options;
        this.resources = resources;
    }

    /** A model is checked as it is. */
    static Findings run(Program program, Options options, Resources resources) {
        return program.hasMain()
                ? new SlicedVerification(program, options, resources).run()
                : Verification.ofWhole(program, options, resources);
    }

    private Findings run() {
        Findings findings = search(Slice.Keeping.STEERING, options);
        enter(findings);
        concurrency = findings.concurrency();
        List<Property> open = all(Verdict.UNKNOWN);
        if (hidesActs && is(Property.DEADLOCK_FREEDOM, Verdict.VIOLATED) && !standstill) {
            reconsider(List.of(Property.DEADLOCK_FREEDOM));
        }
        if (!overflows.isEmpty() && overflowMatters()) {
            seekOverflow();
        }
        if (findings.limit().filter(Limit::followsViolation).isPresent()
                && all(Verdict.VIOLATED).isEmpty()
                && !open.isEmpty()) {
            // The search stopped for a violation that was none.
            enter(run(program, options.withProperties(open), resources));
        }
        Wording.weakOrders(program).ifPresent(assumptions::add);
        // The sentence about the rules of the machine stays last.
        assumptions.removeAll(findings.assumptions());
        assumptions.addAll(findings.assumptions());
        return findings.with(List.copyOf(results.values()), List.copyOf(assumptions))
                .withConcurrency(concurrency);
    }

    private void enter(Findings findings) {
        findings.results().forEach(result -> results.put(result.property(), result));
        assumptions.addAll(findings.assumptions());
    }

    private boolean overflowMatters() {
        if (is(Property.DEFINED_BEHAVIOR, Verdict.VIOLATED)) {
            return false;
        }
        boolean hasFirst = options.first() && !all(Verdict.VIOLATED).isEmpty();
        return is(Property.DEFINED_BEHAVIOR, Verdict.HOLDS)
                || (is(Property.DEFINED_BEHAVIOR, Verdict.UNKNOWN) && !hasFirst)
                || !endless().isEmpty();
    }

    /** The violations that take a run to go on for ever, where it may in fact stop at an overflow. */
    private List<Property> endless() {
        return all(Verdict.VIOLATED).stream()
                .filter(property -> property == Property.DEADLOCK_FREEDOM ? !standstill : !property.isSafety())
                .toList();
    }

    /** It goes equally far under any {@code --max-states}, since what it does not find is taken not to happen. */
    private void seekOverflow() {
        Findings findings = search(
                Slice.Keeping.FAILURES,
                options.withProperties(Property.DEFINED_BEHAVIOR).withMaxStates(STATES_FOR_OVERFLOW));
        PropertyResult result = findings.results().get(0);
        if (result.verdict() == Verdict.VIOLATED) {
            reconsider(endless());
            results.replace(Property.DEFINED_BEHAVIOR, result);
            // The first slice has runs that go on past the overflow.
            concurrency = findings.concurrency();
        } else if (result.verdict() == Verdict.HOLDS) {
            assumptions.addAll(findings.assumptions());
        } else {
            if (findings.limit().filter(Limit::isExhaustion).isPresent()
                    && is(Property.DEFINED_BEHAVIOR, Verdict.HOLDS)) {
                // A check that was left to finish might have said otherwise.
                results.put(Property.DEFINED_BEHAVIOR, result);
            }
            if (is(Property.DEFINED_BEHAVIOR, Verdict.HOLDS) || !endless().isEmpty()) {
                assumptions.add(neverOverflow(overflows));
            }
        }
    }

    private void reconsider(List<Property> properties) {
        if (!properties.isEmpty()) {
            resources.allowOvertime();
            enter(search(Slice.Keeping.ACTS, options.withProperties(properties)));
        }
    }

    private Findings search(Slice.Keeping keeping, Options asked) {
        Optional<Limit> expiry = resources.expiry();
        if (expiry.isPresent()) {
            return Findings.none(program, asked, expiry.get());
        }
        try {
            Slice slice = Slice.of(new Machine(program, Rules.of(options, false)), keeping, List.of());
            if (keeping == Slice.Keeping.STEERING) {
                hidesActs = slice.hidesActs();
                overflows = slice.overflows();
            }
            return search(slice, asked);
        } catch (OutOfMemoryError e) {
            return Findings.none(program, asked, Limit.MEMORY);
        }
    }

    private Findings search(Slice slice, Options asked) {
        Verification sliced = new Verification(slice.searched(), slice.told(), asked, resources, this::review);
        try {
            return sliced.run();
        } catch (Divergence divergence) {
            // Nothing is cut now, so no deadlock is in doubt.
            standstill |= Questions.of(program, asked).contains(Property.DEADLOCK_FREEDOM);
            // What goes on for ever in the slice may not in the program. What one state shows has been reviewed.
            return Verification.ofWhole(program, asked, resources)
                    .keeping(sliced.violations().stream()
                            .filter(result -> !Questions.needsGraph(result.property()))
                            .toList());
        }
    }

    private void review(Witness witness, Machine searched, Machine told) {
        Ending ending = Ending.of(searched, witness.schedule());
        Ending real = Ending.of(told, witness.schedule());
        if (!ending.equals(real)) {
            throw new Divergence();
        } else if (witness.property() == Property.DEADLOCK_FREEDOM) {
            standstill = ending.standstill();
        }
    }

    private boolean is(Property property, Verdict verdict) {
        PropertyResult result = results.get(property);
        return result != null && result.verdict() == verdict;
    }

    private List<Property> all(Verdict verdict) {
        return results.keySet().stream()
                .filter(property -> is(property, verdict))
                .toList();
    }

    private static String neverOverflow(List<Slice.Overflow> overflows) {
        List<String> names = overflows.stream()
                .flatMap(overflow -> overflow.variables().isEmpty()
                        ? Stream.of("the value computed at "
                                + overflow.position().file().name().replaceFirst(".*/", "") + ":"
                                + overflow.position().line())
                        : overflow.variables().stream()
                                .map(name -> name.startsWith("__") ? "the library's own counters" : name))
                .distinct()
                .toList();
        return "Left out of the search, because nothing depends on them, and taken never to overflow: "
                + String.join(", ", names) + ".";
    }
}
