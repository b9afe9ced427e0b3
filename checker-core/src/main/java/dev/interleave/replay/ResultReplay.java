package dev.interleave.replay;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.PropertyResult;
import dev.interleave.Verdict;
import dev.interleave.analysis.Slice;
import dev.interleave.check.Ending;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.property.Audit;
import dev.interleave.property.Refutation;
import dev.interleave.property.Witness;
import dev.interleave.spec.ExportedReport.Result;
import dev.interleave.spec.ExportedTrace;
import dev.interleave.trace.Narrator;
import dev.interleave.trace.Story;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Confirms the results of an exported check. A program's trace may have been found on any of its slices, which differ
 * in the delay loops and choices that they leave out, and {@linkplain dev.interleave.check.Checks with spurious wake-ups off}. A run of any
 * of those stands for a run of the program, so each is tried in turn.
 */
public final class ResultReplay {
    /** An empty {@code keeping} is the whole program. */
    private record Variant(Optional<Slice.Keeping> keeping, Rules rules) {}

    private record Stages(Stage told, Stage searched, boolean hidesActs) {}

    private final Program program;
    private final List<Variant> variants = new ArrayList<>();
    private final Map<Variant, Stages> stages = new HashMap<>();

    public ResultReplay(Program program, Options options) {
        this.program = program;
        Rules rules = Rules.of(options, false);
        addVariants(rules);
        if (rules.wakeSpuriously(program)) {
            addVariants(Rules.of(options.withSpuriousWakeups(false), false));
        }
    }

    private void addVariants(Rules rules) {
        if (program.hasMain()) {
            for (Slice.Keeping keeping : Slice.Keeping.values()) {
                variants.add(new Variant(Optional.of(keeping), rules));
            }
        }
        variants.add(new Variant(Optional.empty(), rules));
    }

    /** The result with its trace and message worked out again. Throws a {@link Refutation} if it does not follow. */
    public PropertyResult confirm(Result stated) {
        String id = stated.property().id();
        boolean bounded = stated.property() == Property.BOUNDED_WAITING && stated.verdict() == Verdict.HOLDS;
        if (bounded != stated.bound().isPresent()) {
            throw new Refutation(id + (bounded ? " holds, but has no bound" : " cannot have a bound here"));
        } else if (stated.trace().isEmpty()) {
            return withoutTrace(stated);
        } else if (stated.verdict() != Verdict.VIOLATED && !bounded) {
            throw new Refutation(
                    id + " has a trace, but its verdict is '" + stated.verdict().id() + "'");
        }
        Story story = retell(stated, stated.trace().get());
        return bounded
                ? PropertyResult.holds(stated.property())
                        .withBound(stated.bound().getAsInt())
                        .withMessage(story.message())
                        .withTrace(story.trace())
                : PropertyResult.violated(stated.property(), story.message(), story.trace());
    }

    private static PropertyResult withoutTrace(Result stated) {
        if (stated.verdict() == Verdict.VIOLATED || stated.bound().orElse(0) > 0) {
            throw new Refutation(stated.property().id() + " has no trace to show "
                    + (stated.bound().isPresent() ? "its bound" : "that it is violated"));
        } else if (stated.verdict() == Verdict.UNKNOWN) {
            return PropertyResult.unknown(stated.property(), stated.message());
        }
        PropertyResult holds = PropertyResult.holds(stated.property()).withMessage(stated.message());
        return stated.bound().isPresent() ? holds.withBound(0) : holds;
    }

    private Story retell(Result stated, ExportedTrace trace) {
        List<Refutation> refutations = new ArrayList<>();
        for (Variant variant : variants) {
            try {
                return retell(stated, trace, stages.computeIfAbsent(variant, this::stagesOf));
            } catch (Refutation refutation) {
                refutations.add(refutation);
            }
        }
        Refutation furthest = refutations.stream()
                .max(Comparator.comparingInt(Refutation::soundSteps))
                .orElseThrow();
        throw new Refutation("in the trace for " + stated.property().id() + ", " + furthest.reason());
    }

    private Stages stagesOf(Variant variant) {
        if (variant.keeping.isEmpty()) {
            Stage whole = new Stage(program, variant.rules);
            return new Stages(whole, whole, false);
        }
        Slice slice = Slice.of(new Machine(program, variant.rules), variant.keeping.get(), List.of());
        return new Stages(
                new Stage(slice.told(), variant.rules),
                new Stage(slice.searched(), variant.rules),
                slice.hidesActs() && variant.keeping.get() != Slice.Keeping.ACTS);
    }

    /** Where several threads would do as its subject, the story is about the one that the report's message is. */
    private static Story retell(Result stated, ExportedTrace trace, Stages on) {
        TraceReplay replay = new TraceReplay(trace, on.told);
        List<Story> stories = new ArrayList<>();
        for (Witness witness : audit(stated, replay, on)) {
            Story story = replay.on((facts, moves) -> Narrator.narrateVerbatim(
                    facts.machine(), Stage.renumber(witness, replay.program(), facts.program())));
            if (story.message().equals(stated.message())) {
                return story;
            }
            stories.add(story);
        }
        return stories.get(0);
    }

    private static List<Witness> audit(Result stated, TraceReplay replay, Stages on) {
        Property property = stated.property();
        boolean finite = property.isSafety() || stated.bound().isPresent();
        if (finite) {
            replay.requireFinite();
        }
        boolean deadlock = property == Property.DEADLOCK_FREEDOM;
        if (deadlock
                && on.hidesActs
                && !replay.on(
                        (facts, moves) -> Ending.of(facts.machine(), moves).standstill())) {
            // Threads that seem to do nothing may be changing a value that was cut. Another variant keeps it.
            throw new Refutation("its last state is no deadlock", Integer.MAX_VALUE - 1);
        }
        // A value that steers nothing may grow for ever, so what goes on for ever is judged without it.
        Stage stage = property.isSafety() && !deadlock ? on.told : on.searched;
        return replay.on(stage, (facts, moves) -> {
            Audit audit = new Audit(facts, property, moves);
            List<Witness> witnesses = !finite
                    ? audit.cycle(replay.cycleStart())
                    : stated.bound().isPresent() ? audit.bound(stated.bound().getAsInt()) : audit.violation();
            return witnesses.stream()
                    .map(witness -> Stage.renumber(witness, facts.program(), replay.program()))
                    .toList();
        });
    }
}
