package dev.interleave.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.InputException;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerTest {
    private static final String FAMILY = "param int N = 2, ROUNDS = N + 1; int left = ROUNDS; thread P(int i : N) { }";

    @Test
    void setsParamsAndMacrosFromOutside() {
        Compilation compilation = Models.compile(FAMILY, Map.of(), OptionalInt.of(4));
        assertThat(compilation.program().globals().get(0).initialValue(0)).isEqualTo(5);
        assertThat(compilation.program().threads()).hasSize(4);
        assertThat(Models.compile("#define K 1\nthread P(int i : K) { }", Map.of("K", "3"), OptionalInt.empty())
                        .program()
                        .threads())
                .hasSize(3);
    }

    @Test
    void refusesSettingsThatWouldHaveNoEffect() {
        String pair = "thread A { } thread B { }";
        assertThat(Models.compile(pair, Map.of(), OptionalInt.of(2)).program().threads())
                .hasSize(2);
        assertThatThrownBy(() -> Models.compile("const int N = 2;" + pair, Map.of(), OptionalInt.of(3)))
                .hasMessageContaining("'param int N = ...;'");
        assertThatThrownBy(() -> Models.compile(pair, Map.of(), OptionalInt.of(3)))
                .hasMessageContaining("has 2 threads and no N");
        assertThatThrownBy(() -> Models.compile(FAMILY, Map.of("ROUND", "1"), OptionalInt.empty()))
                .hasMessageContaining("Did you mean 'ROUNDS'?");
        assertThatThrownBy(() -> Models.compile(FAMILY, Map.of("N", "3"), OptionalInt.of(4)))
                .hasMessageContaining("disagree");
    }

    @Test
    void suggestsOnlyNamesThatCanBeSet() {
        String model = "#ifdef FENCED\n#endif\nthread A { }";
        assertThatThrownBy(() -> Models.compile(model, Map.of("X", "2"), OptionalInt.empty()))
                .hasMessageEndingWith("never mentions X.");
        assertThatThrownBy(() -> Models.compile(model, Map.of("FENCE", "1"), OptionalInt.empty()))
                .hasMessageContaining("Did you mean 'FENCED'?");
    }

    /** The block before each jump leaves 7 in the register that the next local gets. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            { int a = 7; } goto in; int b = 3; in: out = b + 1;                                            @ 1
            { int a = 7; } goto in; { int b = 3; in: out = b + 1; }                                        @ 1
            { int a = 7; } switch (1) { int b; case 1: out = b + 1; }                                      @ 1
            for (int k = 0; k < 2; k++) switch (k) { case 0: ; int b = 7; case 1: out = out * 10 + b; }    @ 70
            int b = 0; again: b++; if (b < 3) goto again; out = b;                                         @ 3
            """)
    void zeroesALocalWhoseDeclarationIsJumpedOver(String body, long expected) {
        assertThat(Models.run("", body)).isEqualTo(expected);
    }

    @Test
    void warnsOfABookPrimitiveThatIsNotAtomic() {
        String model = "boolean TestAndSet(boolean *t) { boolean old = *t; *t = TRUE; return old; } thread A { }";
        assertThat(Models.compile(model).warnings()).singleElement().asString().contains("Write 'atomic' before it");
        assertThat(Models.compile("atomic " + model).warnings()).isEmpty();
    }

    /** The {@code $} marks where the error belongs. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            int turn; thread A { $trun = 1; }                      @ Did you mean 'turn'?
            int x; thread A { $test_and_sat(&x); }                 @ Did you mean 'test_and_set'?
            int x; thread A { $CAS(&x, 1); }                       @ takes 3 arguments, but has 2
            int x; thread A { $x[0] = 1; }                         @ Expected an array, but found int
            param int N = 1; thread A { $N++; }                    @ found the constant N
            int n; int a[$n]; thread A { }                         @ must be a constant
            int a[1] = {1, $2}; thread A { }                       @ too many values
            int x; bool $x; thread A { }                           @ already declared
            thread A { $skip; }                                    @ Write an empty statement
            thread A { $goto in; critical { in: ; } }              @ jumps into a critical section
            thread A { switch (1) { atomic { $case 1: ; } } }      @ jumps into an atomic block
            void f() { $remainder; } thread A { critical { f(); } } @ cannot be inside a critical section
            thread A { atomic { $critical { } } }                  @ cannot be inside an atomic block
            int x; thread A { atomic { x = 1; $await (x); } }      @ must come first
            int x; thread A { } invariant x$++ < 2;                @ may only read
            void unused() { $break; } thread A { }                 @ inside a loop or a switch
            """)
    void saysWhereAModelIsWrong(String marked, String message) {
        assertThatThrownBy(() -> Models.compile(marked.replace("$", "")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.c:1:" + (marked.indexOf('$') + 1) + ":")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"40, 2, operations", "2100, 1, levels deep"})
    void boundsInlining(int functions, int callsInEach, String message) {
        // The body of a variadic function is never shared between calls.
        String chain = IntStream.range(0, functions)
                .mapToObj(i -> "void f" + i + "(int x, ...) { " + ("f" + (i + 1) + "(0);").repeat(callsInEach) + " }\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Models.compile(chain + "void f" + functions + "(int x) { } thread A { f0(0); }"))
                .hasMessageContaining(message);
    }
}
