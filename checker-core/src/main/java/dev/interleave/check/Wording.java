package dev.interleave.check;

import dev.interleave.Diagnostic;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Queues;
import dev.interleave.analysis.Family;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.search.Limit;
import dev.interleave.search.Omission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The sentences that go with a check's answers: what they assume, and why one is unknown. */
final class Wording {
    static final String NO_REQUEST = "The bound is 0 because no thread ever makes a request: none waits in a loop or"
            + " blocks on its way to critical. Write request; where waiting should start to count.";

    static final String NO_THREAD =
            "No run creates a thread, so nothing was checked. If the program needs arguments, give them after --; for its input, use --stdin.";

    static final String UNTRACED =
            "The search came to a violation, but memory ran out for the trace that would confirm it."
                    + " Try a larger heap (JAVA_OPTS=-Xmx...), fewer threads, or fewer rounds.";

    /** A loop of fewer rounds is not what makes a search large. */
    private static final int LONG_LOOP = 4;

    private Wording() {}

    static List<String> assumptions(Program program, Rules rules, Set<Family> unboundedCounters) {
        List<String> assumptions = new ArrayList<>();
        if (!unboundedCounters.isEmpty()) {
            assumptions.add("Checked with no bound on " + names(unboundedCounters)
                    + ": the answers are for integers that never overflow.");
        }
        assumptions.add(String.join(", ", describe(rules, program)) + ".");
        return assumptions;
    }

    static Optional<String> weakOrders(Program program) {
        return program.routines().stream()
                .flatMap(routine -> routine.code().stream())
                .filter(it ->
                        it.opcode().group() == Opcode.Group.MEMORY && it.text().equals(Instruction.RELAXED))
                .findFirst()
                .map(it -> "Line " + it.position().line() + " uses a memory order weaker than seq_cst. C allows it to"
                        + " reorder more than this memory model does, and that was not checked.");
    }

    private static List<String> describe(Rules rules, Program program) {
        List<String> parts = new ArrayList<>();
        parts.add(
                rules.buffersStores()
                        ? rules.memory() + " memory with up to " + rules.bufferSize()
                                + " pending stores for each thread"
                        : "Sequentially consistent memory");
        parts.add(
                switch (rules.scheduler()) {
                    case ANY -> "fair scheduling";
                    case UNIPROCESSOR -> "fair scheduling on one processor";
                    case PRIORITY -> "one processor with fixed priorities";
                    case COOPERATIVE -> "cooperative scheduling";
                });
        // POSIX promises no order, so for a program weak queues go without saying.
        if (program.hasUndeclaredQueues() && !(program.hasMain() && rules.queues() == Queues.WEAK)) {
            parts.add(rules.queues().name().toLowerCase(Locale.ROOT) + " queues");
        }
        if (program.has(Opcode.WAIT) || program.has(Opcode.TIMED_WAIT)) {
            parts.add(rules.wakeSpuriously(program) ? "spurious wake-ups" : "no spurious wake-ups");
        }
        if (rules.crashes() > 0) {
            parts.add("up to " + rules.crashes() + (rules.crashes() == 1 ? " crash" : " crashes"));
        }
        return parts;
    }

    static String stoppedBy(
            Limit limit, long states, Options options, Optional<Omission> omission, Rehearsal rehearsal) {
        if (limit == Limit.OMISSION) {
            return omitted(omission.orElseThrow());
        }
        boolean tooLarge = limit == Limit.STATES
                || limit == Limit.TIME
                || limit == Limit.MEMORY
                || limit == Limit.STATES_AFTER_VIOLATION;
        String smaller = rehearsal.program().hasMain()
                ? "fewer threads, or fewer rounds."
                : "fewer threads, or fewer properties with --property.";
        return stoppedBy(limit, states, options, smaller)
                + rehearsal
                        .counter()
                        .filter(counter -> tooLarge && counter.span() >= LONG_LOOP)
                        .map(counter -> " " + Runaway.describe(counter, options.args()))
                        .orElse("");
    }

    private static String omitted(Omission omission) {
        return omission.sampled()
                ? "Nothing is wrong for the values of " + omission.what()
                        + " that were tried, but only a few were, and at " + omission.where()
                        + " the value can steer the program."
                : "Nothing is wrong in the runs that could be followed, but in some " + omission.where() + " needs "
                        + omission.what() + ".";
    }

    static List<Diagnostic> leftBlocked(Program program, Set<Integer> threads) {
        return threads.stream()
                .map(number -> program.thread(number).routine())
                .distinct()
                .map(routine -> routine.position()
                        .diagnostic(
                                Diagnostic.Severity.WARNING,
                                "The program can end while a thread of " + routine.name()
                                        + " is blocked for good. That is no deadlock, but its work may be undone."))
                .toList();
    }

    private static String stoppedBy(Limit limit, long states, Options options, String smaller) {
        String after = String.format(Locale.ROOT, " after %,d state%s", states, states == 1 ? "" : "s");
        return switch (limit) {
            case STATES -> "The search stopped at its limit," + after + ". Try a larger --max-states, " + smaller;
            case STATES_AFTER_VIOLATION ->
                "With a violation found, the search stopped" + after + ". Give --max-states to go further.";
            case FIRST_VIOLATION -> "The search stopped at the first violation. Leave out --first to go on.";
            case BUFFER ->
                "These properties have no violation with buffers up to " + options.bufferSize()
                        + ", but a store had to wait for room. Try a larger --buffer-size, or a fence() in each loop that stores.";
            case OMISSION -> "Some runs were left out.";
            case TIME -> "Time ran out" + after + ". Try a longer --timeout, " + smaller;
            case MEMORY -> "Memory ran out" + after + ". Try a larger heap (JAVA_OPTS=-Xmx...), " + smaller;
            case INTERRUPT -> "The search was interrupted" + after + ". To get an answer sooner, try " + smaller;
        };
    }

    static String stoppedAtOnce(Limit limit) {
        return switch (limit) {
            case TIME ->
                "Time ran out while the search was being prepared. Try a longer --timeout, or smaller arrays and a shorter set-up.";
            case MEMORY ->
                "Memory ran out while the search was being prepared. Try a larger heap (JAVA_OPTS=-Xmx...), or smaller arrays.";
            default -> "The search was interrupted while it was being prepared.";
        };
    }

    static String outcomesStoppedBy(Limit limit, long states, Options options, Optional<Omission> omission) {
        if (limit == Limit.OMISSION) {
            Omission left = omission.orElseThrow();
            return left.sampled()
                    ? "Only a few values of " + left.what() + " at " + left.where() + " were tried."
                    : "In some runs " + left.where() + " needs " + left.what() + ".";
        }
        return limit == Limit.BUFFER
                ? "A store had to wait for room in its buffer. Try a larger --buffer-size."
                : stoppedBy(limit, states, options, "fewer threads, or fewer names with --show.");
    }

    static String someRunsViolate(Property property) {
        String what = switch (property) {
            case DEADLOCK_FREEDOM -> "Some runs deadlock, and have no outcome";
            case ASSERTIONS -> "In some runs an assertion is false";
            default -> "Some runs stop at undefined behaviour, and have no outcome";
        };
        return what + ": interleave check shows one.";
    }

    static String exactValuesMatter(Set<Family> counters) {
        return "The answer may depend on the exact values of " + names(counters)
                + ", which keep growing. Bound them, say with a number of rounds, or keep them modulo a constant.";
    }

    private static String names(Collection<Family> families) {
        List<String> names = families.stream()
                .flatMap(family ->
                        family.names().isEmpty() ? List.of("a local counter").stream() : family.names().stream())
                .distinct()
                .sorted()
                .toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
