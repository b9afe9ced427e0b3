package dev.interleave;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that are stopped at every point in turn. */
class StoppedCheckTest {
    /** One branch has states without end. In the other, the third thread finishes, and what the first two do is soon all seen. */
    private static final String NOISE = """
            int noise[8];
            thread Noise { if (choose(0, 1)) while (true) noise[choose(0, 7)] = choose(0, 9); }
            """;

    private static final String STARVES = """
            bool lock;
            thread P(int i : 2) { while (true) { remainder; while (test_and_set(&lock)); critical { } lock = false; } }
            """;
    private static final String SPINS_FOR_EVER = """
            bool flag[2];
            thread P(int i : 2) { flag[i] = true; while (flag[1 - i]); flag[i] = false; }
            """;
    private static final String OVERFLOWS = """
            #include <limits.h>
            #include <pthread.h>
            int unread = INT_MAX;
            void *add(void *arg) { unread++; return NULL; }
            int main() { pthread_t t; pthread_create(&t, NULL, add, NULL); pthread_join(t, NULL); }
            """;
    /** The race comes first. The way to the assertion is through an overflow that the slice lacks, so the check starts again. */
    private static final String RACES_THEN_OVERFLOWS = """
            #include <assert.h>
            #include <limits.h>
            #include <pthread.h>
            int x, unread = INT_MAX;
            void *set(void *arg) { x = 1; return NULL; }
            int main() {
                pthread_t t;
                pthread_create(&t, NULL, set, NULL);
                x = 2;
                pthread_join(t, NULL);
                unread++;
                assert(x == 0);
            }
            """;

    private static final String FAILS_THEN_SPAWNS = """
            #include <assert.h>
            #include <pthread.h>
            int x;
            void *set(void *arg) { x = 1; return NULL; }
            void *rare(void *arg) { return NULL; }
            int main() {
                pthread_t t;
                pthread_create(&t, NULL, set, NULL);
                pthread_join(t, NULL);
                int pick = choose(0, 99);
                x = pick;
                assert(x != 41);
                x = 2; x = 3; x = 4;
                if (pick == 73) pthread_create(&t, NULL, rare, NULL);
            }
            """;

    @Test
    void aStarvationInTheExploredPartIsReported() {
        Report report = Checker.check(model(STARVES + NOISE), Options.defaults().withMaxStates(20_000));
        assertThat(verdict(report, Property.STARVATION_FREEDOM)).isEqualTo(Verdict.VIOLATED);
        assertThat(report.result(Property.MUTUAL_EXCLUSION).orElseThrow().message())
                .contains("--max-states");
    }

    @Test
    void soIsADeadlockOfThreadsThatSpin() {
        SearchControl control = cancellingWhen(progress -> progress.states() > 20_000);
        Report report = Checker.check(model(SPINS_FOR_EVER + NOISE), Options.defaults(), control);
        assertThat(verdict(report, Property.DEADLOCK_FREEDOM)).isEqualTo(Verdict.VIOLATED);
        assertThat(verdict(report, Property.ASSERTIONS)).isEqualTo(Verdict.UNKNOWN);
    }

    @ParameterizedTest
    @MethodSource
    void stoppingNeverChangesAVerdictNorTakesBackAViolation(Model model, Options options) {
        Report whole = Checker.check(model, options);
        Set<Property> found = new HashSet<>();
        for (int rounds = 0; ; rounds++) {
            AtomicInteger left = new AtomicInteger(rounds);
            SearchControl control = cancellingWhen(progress -> left.getAndDecrement() == 0);
            Report stopped = Checker.check(model, options, control);
            for (PropertyResult result : stopped.results()) {
                Verdict expected = verdict(whole, result.property());
                assertThat(result.verdict())
                        .as("%s after %d rounds", result.property(), rounds)
                        .isIn(expected, found.contains(result.property()) ? expected : Verdict.UNKNOWN);
                if (result.verdict() == Verdict.VIOLATED) {
                    found.add(result.property());
                }
            }
            if (!control.isCancelled()) {
                break;
            }
        }
        assertThat(found).isNotEmpty();
    }

    static Stream<Arguments> stoppingNeverChangesAVerdictNorTakesBackAViolation() {
        Options all = Options.defaults();
        return Stream.of(
                Arguments.of(Model.fromCatalogue("naive-flag"), all),
                Arguments.of(Model.fromCatalogue("naive-flag"), all.withProperties(Property.MUTUAL_EXCLUSION)),
                Arguments.of(model(OVERFLOWS), all),
                Arguments.of(model(RACES_THEN_OVERFLOWS), all),
                Arguments.of(model(FAILS_THEN_SPAWNS), all));
    }

    @Test
    void aViolationThatWasSeenIsTracedThoughTheCheckIsCancelled() {
        AtomicInteger starts = new AtomicInteger();
        // A search for one safety property keeps no graph, so the trace takes a second one.
        SearchControl control = cancellingWhen(progress -> progress.depth() == 0 && starts.incrementAndGet() == 2);
        Report report = Checker.check(
                Model.fromCatalogue("naive-flag"),
                Options.defaults().withProperties(Property.MUTUAL_EXCLUSION),
                control);
        assertThat(control.isCancelled()).isTrue();
        assertThat(report.verdict()).isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void aCancelledSearchListsSomeOutcomesAndSaysThatThereAreMore() {
        SearchControl control = cancellingWhen(progress -> progress.states() > 12_000);
        Model tenThousandWays = model("int x, y; thread A { x = choose(0, 999); while (choose(0, 1) && y < 9) y++; }");
        OutcomeReport report = Checker.outcomes(tenThousandWays, Options.defaults(), List.of(), control);
        assertThat(report.outcomes()).isNotEmpty().hasSizeLessThan(1_000);
        assertThat(report.incomplete()).get().asString().contains("interrupted");
    }

    private static SearchControl cancellingWhen(Predicate<SearchProgress> due) {
        AtomicReference<SearchControl> control = new AtomicReference<>();
        control.set(SearchControl.reportingEvery(Duration.ZERO, progress -> {
            if (due.test(progress)) {
                control.get().cancel();
            }
        }));
        return control.get();
    }

    private static Model model(String source) {
        return Model.of("stopped.c", source);
    }

    private static Verdict verdict(Report report, Property property) {
        return report.result(property).orElseThrow().verdict();
    }
}
