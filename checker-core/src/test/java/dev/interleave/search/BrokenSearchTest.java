package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.compiler.Compiler;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.source.Includes;
import dev.interleave.source.SourceFile;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A search in which a step, on some worker, throws. */
class BrokenSearchTest {
    /** Level 1 has 1,000 states, which is enough for every worker. */
    private static final String WIDE = "int x, y; thread A { x = choose(1, 1000); y = x; }";

    private final Crew crew = new Crew(3);

    @AfterEach
    void dismiss() {
        crew.close();
    }

    @Test
    void aFaultInAnyWorkerReachesTheCaller() {
        RuntimeException fault = new IllegalStateException("broken");
        for (int worker = 0; worker < crew.size(); worker++) {
            int faulty = worker;
            assertThatThrownBy(() -> crew.run(crew.size(), number -> {
                        if (number == faulty) {
                            throw fault;
                        }
                    }))
                    .isSameAs(fault);
        }
    }

    @Test
    void aLackOfMemoryHidesNoFault() {
        Error fault = new StackOverflowError();
        assertThatThrownBy(() -> crew.run(3, number -> {
                    throw number == 1 ? fault : new OutOfMemoryError();
                }))
                .isSameAs(fault);
    }

    @Test
    void anInterruptedCallerStillWaitsForEveryWorker() {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Thread.currentThread().interrupt();
        crew.run(3, number -> workers.add(Thread.currentThread()));
        assertThat(workers).hasSize(3);
        crew.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(workers).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
    }

    @Test
    void aFaultInAStepEndsTheSearch() {
        RuntimeException fault = new ArrayIndexOutOfBoundsException();
        Search search = searchThatBreaksInLevelOne(() -> {
            throw fault;
        });
        assertThatThrownBy(search::advance).isSameAs(fault);
        assertThat(search.isComplete()).isFalse();
    }

    @Test
    void aRoundThatRunsOutOfMemoryLeavesTheGraphAsItWas() {
        Search search = searchThatBreaksInLevelOne(() -> {
            throw new OutOfMemoryError();
        });
        assertThat(search.advance()).contains(Limit.MEMORY);
        assertOnlyTheRootIsExpanded(search);
    }

    @Test
    void soDoesOneThatIsInterrupted() {
        Search search = searchThatBreaksInLevelOne(Thread.currentThread()::interrupt);
        Optional<Limit> limit = search.advance();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(limit).contains(Limit.INTERRUPT);
        assertOnlyTheRootIsExpanded(search);
    }

    private static void assertOnlyTheRootIsExpanded(Search search) {
        StateGraph graph = search.graph();
        assertThat(search.isComplete()).isFalse();
        assertThat(graph.size()).isEqualTo(1 + 1000);
        assertThat(IntStream.range(0, graph.size()).filter(graph::isLive)).containsExactly(StateGraph.ROOT);
    }

    private Search searchThatBreaksInLevelOne(Runnable mishap) {
        Program program = Compiler.compile(
                        new SourceFile("wide.c", WIDE), Includes.none(), Map.of(), OptionalInt.empty())
                .program();
        Facts facts = new Facts(new Machine(program));
        Plan plan = new Plan(Plan.Detail.SAFETY);
        Stepper real = new CompiledStepper(facts, plan);
        AtomicInteger stepsLeft = new AtomicInteger(-1);
        Stepper breaking = Steppers.beforeEachStep(real, () -> {
            if (stepsLeft.decrementAndGet() == 0) {
                mishap.run();
            }
        });
        Search search = new Search(facts, plan, breaking, true, crew, new Resources(Optional.empty()));
        assertThat(search.advance()).isEmpty();
        stepsLeft.set(600);
        return search;
    }
}
