package dev.interleave.property;

import dev.interleave.Property;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Move;
import dev.interleave.machine.State;
import dev.interleave.search.Crew;
import dev.interleave.search.Sighting;
import dev.interleave.search.StateGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Asks the properties about one graph. In a graph that is not complete, whatever is found is there all the same. */
public final class Examiner {
    private final StateGraph graph;
    private final PathFinder paths;
    private final Judge judge;
    private final Contenders contenders;
    private boolean nobodyStarves;

    /** Kept from {@link #ignoresAMove}, since a deadlock is sought in the same components. */
    private Optional<Components> components = Optional.empty();

    public Examiner(Facts facts, Plan plan, StateGraph graph, Crew crew) {
        this.graph = graph;
        this.contenders = new Contenders(graph, crew);
        this.paths = new PathFinder(graph);
        this.judge = new Judge(facts, plan, graph);
    }

    /** Asking about starvation first saves the work for progress, which follows from it. */
    public Finding examine(Property property) {
        Finding finding = switch (property) {
            case MUTUAL_EXCLUSION -> new Exclusion(graph, paths, judge).examine();
            case DEADLOCK_FREEDOM ->
                new Deadlock(graph, paths, judge).examine(components.orElseGet(() -> Components.ofAskedMoves(graph)));
            case PROGRESS, STARVATION_FREEDOM ->
                nobodyStarves
                        ? new Finding.Clear()
                        : new Liveness(graph, paths, judge, contenders).stuckContender(property);
            case TERMINATION -> new Liveness(graph, paths, judge, contenders).termination();
            case BOUNDED_WAITING -> new BoundedWaiting(graph, judge, contenders).examine();
            case ASSERTIONS -> new Failures(graph, paths, judge).assertions();
            case DEFINED_BEHAVIOR -> new Failures(graph, paths, judge).definedBehavior();
            case RACE_FREEDOM -> new Races(graph, paths, judge).examine();
        };
        nobodyStarves |= property == Property.STARVATION_FREEDOM && finding instanceof Finding.Clear;
        return finding;
    }

    /** Whether the reductions of a hopeful plan put off some move for ever. */
    public boolean ignoresAMove() {
        components = Optional.of(Components.ofAskedMoves(graph));
        return Ignoring.occursIn(graph, components.get());
    }

    /** Whether a real run has this many threads inside critical sections at once. */
    public boolean reaches(int concurrency) {
        return new Exclusion(graph, paths, judge).reaches(concurrency);
    }

    /** For each way in which the runs end, as {@code reading} tells them apart, how to get a schedule, if a real run ends so. */
    public <K> Map<K, Supplier<Optional<List<Move>>>> endings(Function<State, K> reading) {
        Map<K, Supplier<Optional<List<Move>>>> endings = new LinkedHashMap<>();
        paths.toEach(node -> graph.shows(node, Sighting.ENDED), node -> reading.apply(graph.state(node)))
                .forEach((ending, path) -> endings.put(
                        ending,
                        () -> judge.run(
                                path.get(),
                                replay -> Optional.of(replay.schedule())
                                        .filter(schedule -> replay.whereabouts().hasEnded(replay.state())
                                                && reading.apply(replay.state()).equals(ending)))));
        return endings;
    }
}
