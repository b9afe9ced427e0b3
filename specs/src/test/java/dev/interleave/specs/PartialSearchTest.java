package dev.interleave.specs;

import static dev.interleave.Property.ASSERTIONS;
import static dev.interleave.Property.DEADLOCK_FREEDOM;
import static dev.interleave.Property.DEFINED_BEHAVIOR;
import static dev.interleave.Property.MUTUAL_EXCLUSION;
import static dev.interleave.Property.TERMINATION;
import static dev.interleave.Verdict.HOLDS;
import static dev.interleave.Verdict.UNKNOWN;
import static dev.interleave.Verdict.VIOLATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Checker;
import dev.interleave.Engine;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Report;
import dev.interleave.SearchControl;
import dev.interleave.Verdict;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search that leaves something out may say less than the whole one, but nothing else. */
class PartialSearchTest {
    private static final Options ALL = Options.defaults();
    private static final String SECTION = "\n#pragma interleave critical\n{ }\n";

    @ParameterizedTest
    @ValueSource(longs = {30, 150, 300, 1_000})
    void aLimitOnStatesHidesNoOverflow(long states) {
        Model twelveAdditions = program(
                "int total = INT_MAX - 11;",
                "for (int i = 0; i < 6; i++) total++;",
                "START(a); START(b); JOIN(a); JOIN(b);");
        Report report = Checker.check(
                twelveAdditions, ALL.withProperties(DEFINED_BEHAVIOR).withMaxStates(states));
        assertThat(report.verdict()).isNotEqualTo(HOLDS);
    }

    @Test
    void theFirstViolationHidesNoOverflow() {
        Model model =
                program("int total = INT_MAX;", "if (x == 0) total++; else while (x);", "START(a); x = 1; JOIN(a);");
        Report report = Checker.check(model, ALL.withFirst(true));
        assertThat(report.verdict()).isEqualTo(VIOLATED);
        assertThat(verdict(report, DEFINED_BEHAVIOR)).isNotEqualTo(HOLDS);
    }

    @Test
    void aRunThatOverflowsIsNotEndless() {
        Model model = program("int total = INT_MAX - 5;", "for (;;) total++;", "START(a); JOIN(a);");
        Report report = Checker.check(model, ALL.withProperties(TERMINATION));
        assertThat(report.results()).hasSize(1);
        assertThat(verdict(report, TERMINATION)).isEqualTo(HOLDS);
    }

    @Test
    void aDeadlockThatProvesToBeNoneIsNotTheFirstViolation() {
        Model model = program(
                "atomic_int bit;",
                "if (x == 0) for (;;) bit = !bit; for (int i = 0; i < 2000; i++) x = i; assert(0);",
                "START(a); x = 1; JOIN(a);");
        assertThat(verdict(Checker.check(model, ALL.withFirst(true)), ASSERTIONS))
                .isEqualTo(VIOLATED);
    }

    @Test
    void concurrencyCountsAThreadThatFewRunsCreate() {
        Model model =
                program("void *count(void *arg) { for (int i = 1; i <= 12; i++) x = i; return NULL; }", SECTION, """
                START(a); START(b); pthread_create(&d, NULL, count, NULL);
                if (x == 11 && x == 11 && x == 12) { START(c); JOIN(c); }
                JOIN(a); JOIN(b); JOIN(d);
                """);
        assertThat(Checker.check(model).concurrency()).hasValue(3);
        assertThat(Checker.check(model, ALL.withProperties(MUTUAL_EXCLUSION)).concurrency())
                .isIn(OptionalInt.empty(), OptionalInt.of(3));
    }

    @Test
    void concurrencyCountsNoThreadThatHasOverflowed() {
        Model model = program(
                "atomic_int turns; int total = INT_MAX;",
                "if (turns++ == 1) total++;" + SECTION,
                "START(a); START(b); JOIN(a); JOIN(b);");
        assertThat(Checker.check(model, ALL.withProperties(DEFINED_BEHAVIOR)).concurrency())
                .isIn(OptionalInt.empty(), OptionalInt.of(1));
    }

    @ParameterizedTest
    @EnumSource
    void aValueThatWasNotSampledMayEndAWait(Engine engine) {
        Model model = program("", "while (rand() != 12345); x = 1;", "START(a); while (!x); JOIN(a);");
        assertThat(verdict(Checker.check(model, ALL.withEngine(engine)), DEADLOCK_FREEDOM))
                .isEqualTo(UNKNOWN);
    }

    @ParameterizedTest
    @EnumSource
    void aDeadlockAfterASampleIsOne(Engine engine) {
        Model model = program("", "if (rand() == 12345) x = 1;", "START(a); while (!x); JOIN(a);");
        assertThat(verdict(Checker.check(model, ALL.withEngine(engine)), DEADLOCK_FREEDOM))
                .isEqualTo(VIOLATED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "total = 1;"})
    void aCancelledCheckStillConfirmsADeadlockThatItHasSeen(String storeThatIsCut) {
        Model model = program("""
                int total; atomic_int k;
                void *busy(void *arg) { for (int i = 0; i < 4; i++) k = (7 * k + i) % 10; assert(k < 10); return NULL; }
                """, "if (x == 0) { x = 2; while (x); }", storeThatIsCut + """
                START(a); x = 1; JOIN(a);
                pthread_create(&b, NULL, busy, NULL); pthread_create(&c, NULL, busy, NULL); JOIN(b); JOIN(c);
                """);
        AtomicReference<SearchControl> control = new AtomicReference<>();
        control.set(SearchControl.reportingEvery(Duration.ZERO, progress -> {
            if (progress.states() > 100) {
                control.get().cancel();
            }
        }));
        Report report = Checker.check(model, ALL, control.get());
        assertThat(control.get().isCancelled()).isTrue();
        assertThat(verdict(report, DEADLOCK_FREEDOM)).isEqualTo(VIOLATED);
    }

    private static Verdict verdict(Report report, Property property) {
        return report.result(property).orElseThrow().verdict();
    }

    private static Model program(String declarations, String work, String main) {
        return Model.of("partial.c", """
                #include <assert.h>
                #include <limits.h>
                #include <pthread.h>
                #include <stdatomic.h>
                #include <stdlib.h>
                #define START(id) pthread_create(&id, NULL, work, NULL)
                #define JOIN(id) pthread_join(id, NULL)
                atomic_int x;
                %s
                void *work(void *arg) {
                  %s
                  return NULL;
                }
                int main(void) {
                  pthread_t a, b, c, d;
                  %s
                  return 0;
                }
                """.formatted(declarations, work, main));
    }
}
