package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.Outcome;
import dev.interleave.Property;
import dev.interleave.SearchControl;
import dev.interleave.Trace;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Slice;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Shortage;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import dev.interleave.property.Witness;
import dev.interleave.search.Crew;
import dev.interleave.search.Growth;
import dev.interleave.search.HeapGauge;
import dev.interleave.search.Limit;
import dev.interleave.search.Omission;
import dev.interleave.search.Resources;
import dev.interleave.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Finds every outcome. Counters that are not shown are renamed as in a {@link Verification}, and each run is replayed. */
public final class OutcomeSearch {
    /** Each outcome takes a replay. Once time is up, no more than these are worth the wait. */
    private static final int OUTCOMES_IN_OVERTIME = 100;
    /** What a step of a trace takes, with its JSON. */
    private static final long BYTES_FOR_STEP = 2_000;

    private final Projection projection;
    private final Setting setting;
    private final Facts facts;
    private final Teller teller;
    private final boolean hidesActs;
    private final Options options;
    private final Map<Projection.Reading, Outcome> outcomes = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private Plan plan;
    private boolean mayRename = true;
    private long states;
    private long transitions;

    private Optional<Omission> omission = Optional.empty();

    private OutcomeSearch(Projection projection, Slice slice, Setting setting) {
        this.hidesActs = slice.hidesActs();
        this.projection = projection;
        this.setting = setting;
        options = setting.options();
        facts = setting.facts();
        teller = new Teller(new Machine(
                slice.told().with(facts.program().room()), facts.machine().rules()));
        plan = new Plan(Plan.Detail.SAFETY, setting.reduction(), Set.of(Plan.Interest.ENDINGS))
                .renamingAlso(Growth.inRandomRun(facts, setting.resources()));
    }

    /** Each of {@code shown} is a variable, a part of one, or {@code output}; none means all. */
    public static OutcomeFindings run(Program program, Options options, List<String> shown, SearchControl control) {
        Resources resources = new Resources(options.timeout(), control);
        Rules rules = Rules.of(options, false);
        try (Crew crew = new Crew(options.workers())) {
            Projection whole = Projection.of(program, options, shown);
            // A run that overflows has no outcome.
            Slice slice = program.hasMain()
                    ? Slice.of(whole.machine(), Slice.Keeping.FAILURES, whole.cells())
                    : Slice.whole(program);
            return Shortage.outgrowing(
                    Rehearsal.of(slice.searched(), rules, resources).program().room(), room -> {
                        Optional<Limit> expiry = resources.expiry();
                        if (expiry.isPresent()) {
                            return OutcomeFindings.none(program, rules, expiry.get());
                        }
                        Projection projection = Projection.of(slice.searched().with(room), options, shown);
                        Facts facts = new Facts(projection.machine(), projection.cells());
                        return new OutcomeSearch(projection, slice, new Setting(facts, options, crew, resources)).run();
                    });
        } catch (OutOfMemoryError e) {
            return OutcomeFindings.none(program, rules, Limit.MEMORY);
        }
    }

    private OutcomeFindings run() {
        Optional<Limit> limit;
        try {
            limit = search();
        } catch (OutOfMemoryError e) {
            limit = Optional.of(Limit.MEMORY);
        }
        return new OutcomeFindings(
                facts.program(),
                List.copyOf(outcomes.values()),
                limit.map(it -> Wording.outcomesStoppedBy(it, states, options, omission)),
                List.copyOf(notes),
                Wording.assumptions(facts.program(), facts.machine().rules(), plan.renamed()),
                states,
                transitions);
    }

    private Optional<Limit> search() {
        while (true) {
            Search search = setting.search(plan, setting.stepper(plan), true);
            Optional<Limit> limit = Optional.empty();
            while (!search.isComplete() && limit.isEmpty() && !needsRevision(search)) {
                limit = search.advance().or(() -> stateLimit(search));
                states = search.states();
                transitions = search.transitions();
            }
            search.stop();
            omission = search.revisions().omissions().stream().findFirst();
            if (needsRevision(search)) {
                plan = plan.withFailing(search.revisions().failing())
                        .renamingAlso(mayRename ? search.revisions().outgrown() : Set.of());
                continue;
            }
            Examiner examiner = setting.examiner(plan, search.graph());
            Map<Projection.Reading, Supplier<Optional<List<Move>>>> endings = examiner.endings(projection::read);
            Optional<Limit> stop = collect(endings);
            noteViolations(examiner);
            if (stop.isPresent() || limit.isPresent() || outcomes.keySet().containsAll(endings.keySet())) {
                return stop.isPresent() ? stop : limit.or(search::shortfall);
            }
            // Some ending in the graph is not that of a real run.
            mayRename = plan.cap() < Plan.LARGEST_CAP;
            plan = mayRename ? plan.withRenamed(plan.renamed(), 2 * plan.cap()) : plan.withRenamed(Set.of(), 0);
        }
    }

    private boolean needsRevision(Search search) {
        return !search.revisions().failing().isEmpty()
                || (mayRename && !search.revisions().outgrown().isEmpty());
    }

    /** What is shown may well grow for ever, so there is always a limit. */
    private Optional<Limit> stateLimit(Search search) {
        return !search.isComplete() && search.states() > options.maxStates().orElse(Budget.PATIENCE)
                ? Optional.of(Limit.STATES)
                : Optional.empty();
    }

    /** Adds the endings of real runs to the outcomes, unless something runs out. */
    private Optional<Limit> collect(Map<Projection.Reading, Supplier<Optional<List<Move>>>> endings) {
        HeapGauge heap = new HeapGauge();
        long bytes = 0;
        for (Projection.Reading reading : endings.keySet()) {
            Optional<Limit> expiry = setting.resources().expiry();
            if (expiry.isPresent() && outcomes.size() >= OUTCOMES_IN_OVERTIME) {
                return expiry;
            } else if (heap.isLow(bytes, bytes)) {
                return Optional.of(Limit.MEMORY);
            }
            Optional<List<Move>> schedule = outcomes.containsKey(reading)
                    ? Optional.empty()
                    : Objects.requireNonNull(endings.get(reading)).get();
            if (schedule.isPresent()) {
                Trace trace = teller.trace(schedule.get());
                outcomes.put(reading, projection.outcome(reading, trace));
                bytes += BYTES_FOR_STEP * trace.steps().size();
            }
        }
        return Optional.empty();
    }

    private void noteViolations(Examiner examiner) {
        notes.clear();
        for (Property property : List.of(Property.DEADLOCK_FREEDOM, Property.ASSERTIONS, Property.DEFINED_BEHAVIOR)) {
            if (examiner.examine(property) instanceof Finding.Violation violation && isCertain(violation.witness())) {
                notes.add(Wording.someRunsViolate(property));
            }
        }
    }

    /** Threads that seem to do nothing may be changing a value that was cut. */
    private boolean isCertain(Witness witness) {
        return witness.property() != Property.DEADLOCK_FREEDOM
                || !hidesActs
                || Ending.of(facts.machine(), witness.schedule()).standstill();
    }
}
