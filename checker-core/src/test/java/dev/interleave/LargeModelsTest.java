package dev.interleave;

import static dev.interleave.Generated.model;
import static dev.interleave.Generated.numbered;
import static dev.interleave.Generated.program;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that is too large for one JVM method or class, and the limits of docs/limits.md that a run meets. */
class LargeModelsTest {
    /** Each adds 1,000 to x in all. */
    static Stream<Named<String>> largeBodies() {
        return Stream.of(
                Named.of("many steps", "x++;".repeat(1_000)),
                Named.of("one atomic step", "atomic {" + "x = (x + 1 + y) % 5000 - y;".repeat(1_000) + "}"),
                Named.of(
                        "one local step",
                        "int a = x;" + "a = ((a + 1) * 3 / 3 + 5) % 5000 - 5;".repeat(1_000) + "x = a;"),
                Named.of("steps that overlap", "int a = x;" + numbered("if (a != @ + 1) x++;", 1_000)),
                Named.of("more loops than are unrolled", "for (int i = 0; i < 25; i++) x++;".repeat(40)),
                Named.of("live locals", numbered("int a@ = x + 1;", 1_000) + numbered("x += a@;", 1_000)));
    }

    @ParameterizedTest
    @MethodSource("largeBodies")
    void aLargeFunctionIsCompiledAndComputesWhatItSays(String body) {
        Model model =
                Model.of("m.c", model("void work() {" + body + "}", "work(); assert(x == 1000); assert(x != 1000);"));

        Report report = Checker.check(model, Options.defaults().withEngine(Engine.COMPILED));

        assertThat(report.result(Property.DEFINED_BEHAVIOR).orElseThrow().verdict())
                .isEqualTo(Verdict.HOLDS);
        assertThat(report.result(Property.ASSERTIONS).orElseThrow().message()).contains("x != 1000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"last++;", "int *p = &last; ++*p;"})
    void aParameterBeyondTheRegistersIsStillACopy(String increment) {
        String function = "void work(" + numbered("int p@, ", 300) + "int last) {" + increment + " x = last; }";
        String call = "int a = x; work(" + "0, ".repeat(300) + "a); assert(a == 0 && x == 1);";

        assertThat(Checker.check(Model.of("m.c", model(function, call))).verdict())
                .isEqualTo(Verdict.HOLDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"if (!x) goto past; int v = 1; past: if (v) x = 2;", "int v = v; if (v) x = 2;"})
    void aLocalBeyondTheRegistersHasNoValueBeforeItsInitialiser(String read) {
        Report report = Checker.check(Model.of("m.c", program("", numbered("int a@ = x;", 300) + read)));

        assertThat(report.result(Property.DEFINED_BEHAVIOR).orElseThrow().verdict())
                .isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void aLocalBeyondTheRegistersMayStartAtZero() {
        String zeros = "int i = 0, j = {0}, k = {}; int *p = 0; double d = 0; assert(!i && !j && !k && !p && d == 0);";

        assertThat(Checker.check(Model.of("m.c", program("", numbered("int a@ = x;", 300) + zeros)))
                        .verdict())
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void aThreadMayHaveMoreStepsThanAClassHasMethods() {
        Model model = Model.of("m.c", "int x; thread A {" + "x = 0; x = 1;".repeat(12_000) + "} invariant x < 2;");

        Report report = Checker.check(
                model, Options.defaults().withEngine(Engine.COMPILED).withReduction(Reduction.NONE));

        assertThat(report.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(report.statistics().states()).isGreaterThan(24_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            char *p = malloc(1L << 40); *p = 1;                     | more than 2,097,152 cells
            char *p = calloc(1L << 40, 1L << 40); *p = 1;           | more than 2,097,152 cells
            int n = 1 << 30; int a[n]; a[1] = 1;                    | more than 2,097,152 cells
            for (;;) pthread_create(&t, 0, f, 0);                   | more than 60 threads
            assert(depth(1025) == 1025);                            | more than 1,024 nested calls of depth
            """)
    void aRunThatNeedsTooMuchLeavesTheAnswerUnknown(String body, String reason) {
        Report report =
                Checker.check(Model.of("m.c", program("int depth(int n) { return n ? depth(n - 1) + 1 : 0; }", body)));

        assertThat(report.results()).allSatisfy(result -> {
            assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
            assertThat(result.message()).contains(reason);
        });
    }

    @Test
    void anAtomicBlockMayBeLongButNotEndless() {
        String loop = "atomic { for (x = 0; x < %d; x++); }";
        assertThat(Checker.check(Model.of("m.c", model("", loop.formatted(150_000))))
                        .verdict())
                .isEqualTo(Verdict.HOLDS);
        assertThatThrownBy(() -> Checker.check(Model.of("m.c", model("", loop.formatted(1_000_000)))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.c:4:")
                .hasMessageContaining("1,000,000 instructions");
    }
}
