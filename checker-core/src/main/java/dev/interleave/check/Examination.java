package dev.interleave.check;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import dev.interleave.search.Limit;
import dev.interleave.search.Search;
import dev.interleave.search.StateGraph;
import dev.interleave.search.Trail;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts the open questions to one search, whenever it is asked to, and enters what that shows among the answers. */
final class Examination {

    private final Setting setting;
    private final Answers answers;
    private final Plan plan;
    private final Stepper stepper;
    private final Search search;
    private final Set<Property> doubts = EnumSet.noneOf(Property.class);
    private boolean hopedInVain;
    private boolean lacksMemory;
    private int mostInside = -1;
    private int depthOfMostInside;

    Examination(Setting setting, Answers answers, Plan plan, Stepper stepper, Search search) {
        this.setting = setting;
        this.answers = answers;
        this.plan = plan;
        this.stepper = stepper;
        this.search = search;
    }

    /** The properties that renamed counters have left undecided. */
    Set<Property> doubts() {
        return doubts;
    }

    /** Whether the reductions of a hopeful plan have put off some move for ever. */
    boolean hopedInVain() {
        return hopedInVain;
    }

    /** Whether the last call of {@link #examine} had to leave a property open for that reason. */
    boolean lacksMemory() {
        return lacksMemory;
    }

    void examine(Set<Property> properties) {
        lacksMemory = false;
        // A violation in a single state is one whatever was put off, and takes the least memory to show.
        List<Property> sighted = properties.stream().filter(this::isSighted).toList();
        List<Property> rest = properties.stream()
                .filter(property -> !isSighted(property))
                .sorted(Comparator.comparing(property -> property == Property.PROGRESS))
                .toList();
        for (Property property : sighted) {
            whileMemoryLasts(() -> examineSighted(property));
            if (search.isStopped()
                    && answers.open().contains(property)
                    && !doubts.contains(property)
                    && plan.renamed().isEmpty()) {
                answers.giveUp(property::equals, Wording.UNTRACED);
            }
        }
        if (!rest.isEmpty()) {
            whileMemoryLasts(() -> examineGraph(rest));
        }
    }

    private boolean isSighted(Property property) {
        return !Questions.needsGraph(property) && (search.sightings() & Questions.sighting(property)) != 0;
    }

    private void whileMemoryLasts(Runnable analysis) {
        try {
            analysis.run();
        } catch (OutOfMemoryError e) {
            // An analysis only reads the graph, and its own tables are garbage by now.
            lacksMemory = true;
        }
    }

    private void examineSighted(Property property) {
        int sighting = Questions.sighting(property);
        if (doubts.contains(property)) {
            // The first run to it was not one of real integers, but a longer one may be.
            graphTo(search.depth()).ifPresent(graph -> accept(property, graph));
            return;
        }
        graphWith(sighting)
                .or(() -> search.isStopped() ? Trail.to(sighting, search) : Optional.empty())
                .ifPresentOrElse(graph -> accept(property, graph), () -> lacksMemory = true);
    }

    private void examineGraph(List<Property> properties) {
        Optional<Examiner> examiner =
                search.keepsGraph() ? Optional.of(setting.examiner(plan, search.graph())) : Optional.empty();
        hopedInVain |= plan.hopeful() && examiner.orElseThrow().ignoresAMove();
        if (hopedInVain) {
            return;
        }
        for (Property property : properties) {
            whileMemoryLasts(() -> accept(
                    property,
                    Questions.needsGraph(property) ? examiner.orElseThrow().examine(property) : new Finding.Clear()));
        }
    }

    private void accept(Property property, StateGraph graph) {
        accept(property, setting.examiner(plan, graph).examine(property));
    }

    private void accept(Property property, Finding finding) {
        Finding shortest = shortened(property, finding);
        try {
            answers.accept(property, shortest, coversAll(), plan.renamed());
        } catch (OutOfMemoryError e) {
            if (!search.isStopped() || !(finding instanceof Finding.Violation)) {
                throw e;
            }
            lacksMemory = true;
            answers.giveUp(property::equals, Wording.UNTRACED);
        }
        if (finding instanceof Finding.Doubt) {
            doubts.add(property);
        }
    }

    /** A reduced search reaches a violation only after steps that have nothing to do with it. */
    private Finding shortened(Property property, Finding finding) {
        int sighting = Questions.sighting(property);
        if (!(finding instanceof Finding.Violation) || (search.sightings() & sighting) == 0 || !search.hasDeferred()) {
            return finding;
        }
        Plan unreduced =
                plan.withReduction(plan.reduction().includes(Reduction.SYMMETRY) ? Reduction.SYMMETRY : Reduction.NONE);
        Search plain = setting.search(unreduced, stepper, true);
        while ((plain.sightings() & sighting) == 0) {
            if (plain.isComplete()
                    || plain.states() > Budget.PATIENCE_FOR_BREVITY
                    || plain.advance().isPresent()
                    || !plain.revisions().failing().isEmpty()) {
                return finding;
            }
        }
        Finding shorter = setting.examiner(unreduced, plain.graph()).examine(property);
        return shorter instanceof Finding.Violation ? shorter : finding;
    }

    /** A search that keeps no graph is done again, with one, as far as is needed for a trace. */
    private Optional<StateGraph> graphTo(int depth) {
        if (search.keepsGraph()) {
            return Optional.of(search.graph());
        }
        Search again = search.again(true);
        return advanceTo(depth, again).isEmpty() ? Optional.of(again.graph()) : Optional.empty();
    }

    /** The same, even if time is up. It then stops within the level, whose other states may take far longer. */
    private Optional<StateGraph> graphWith(int sighting) {
        if (search.keepsGraph()) {
            return Optional.of(search.graph());
        }
        Search again = search.again(true).inOvertimeFor(sighting);
        return advanceTo(search.levelOf(sighting) + 1, again).equals(Optional.of(Limit.MEMORY))
                ? Optional.empty()
                : Optional.of(again.graph());
    }

    private static Optional<Limit> advanceTo(int depth, Search search) {
        Optional<Limit> limit = Optional.empty();
        while (limit.isEmpty() && search.depth() < depth) {
            limit = search.advance();
        }
        search.stop();
        return limit;
    }

    private boolean coversAll() {
        return search.isComplete() && search.shortfall().isEmpty() && !setting.isSequential();
    }

    /** To be called after each level. */
    void followConcurrency() {
        if (search.mostInside() > mostInside) {
            mostInside = search.mostInside();
            depthOfMostInside = search.depth();
            weighConcurrency();
        }
    }

    void weighConcurrency() {
        if (coversAll()) {
            answers.concurrencyIsAtMost(search.mostInside());
        }
        if (answers.awaitsConcurrency()
                && mostInside == answers.concurrencyCeiling()
                && (plan.renamed().isEmpty()
                        || graphTo(depthOfMostInside)
                                .filter(graph -> setting.examiner(plan, graph).reaches(mostInside))
                                .isPresent())) {
            answers.concurrencyCeilingIsReached();
        }
    }
}
