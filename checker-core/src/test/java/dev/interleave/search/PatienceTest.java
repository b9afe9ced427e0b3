package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.SearchControl;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.CompiledStepper;
import dev.interleave.codegen.Plan;
import dev.interleave.codegen.Stepper;
import dev.interleave.property.Examiner;
import dev.interleave.property.Finding;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that is stopped among the choices of one state. */
class PatienceTest {
    private static final Plan PLAN = new Plan(Plan.Detail.SAFETY);
    private static final int CANCELLED_AT = 100;

    private final Crew crew = new Crew(2);
    private final SearchControl control = SearchControl.silent();
    private final AtomicInteger steps = new AtomicInteger();

    @AfterEach
    void dismiss() {
        crew.close();
    }

    /** The first choices succeed, lead back, or block. Taken for all, they would look like a proof or a deadlock. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "thread A { assert(choose(0, 60000) < 60000); }",
                "thread A { while (choose(0, 60000) < 60000); }",
                "thread A { await (choose(0, 60000) == 60000); }"
            })
    void theStateIsLeftUnexpanded(String source) {
        Facts facts = Analyzed.facts(source);
        Search search = new Search(
                facts,
                PLAN,
                cancelling(new CompiledStepper(facts, PLAN)),
                true,
                crew,
                new Resources(Optional.empty(), control));

        assertThat(search.advance()).contains(Limit.INTERRUPT);

        assertThat(steps).hasValueBetween(CANCELLED_AT, 2 * CANCELLED_AT);
        assertThat(search.isComplete()).isFalse();
        assertThat(search.transitions()).isZero();
        assertThat(search.graph().size()).isOne();
        assertThat(search.graph().shows(StateGraph.ROOT, Sighting.EXPANDED)).isFalse();
        assertThat(new Examiner(facts, PLAN, search.graph(), crew).examine(Property.DEADLOCK_FREEDOM))
                .isInstanceOf(Finding.Clear.class);
    }

    @Test
    void aWorkerLearnsOfAnInterruptThatFindsTheCallerWaiting() {
        Thread caller = Thread.currentThread();
        CompletableFuture<Void> callerIsDone = new CompletableFuture<>();
        crew.run(2, worker -> {
            if (worker == 0) {
                callerIsDone.complete(null);
                return;
            }
            callerIsDone.join();
            caller.interrupt();
            while (!crew.holdsInterrupt()) {
                Thread.onSpinWait();
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(crew.holdsInterrupt()).isFalse();
    }

    private Stepper cancelling(Stepper real) {
        return Steppers.beforeEachStep(real, () -> {
            if (steps.incrementAndGet() == CANCELLED_AT) {
                control.cancel();
            }
        });
    }
}
