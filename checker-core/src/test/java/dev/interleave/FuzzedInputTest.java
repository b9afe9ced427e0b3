package dev.interleave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fuzzing has found, each cut down to a line. */
class FuzzedInputTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            int x; int main() { atomic_compare_exchange_weak(&x, &main, 1); }    | An atomic operation on a function
            int x, a[2]; thread A { __atomic_load(&x, &a, 5); }                  | An atomic operation on an array
            struct { int b : 3; } s; thread A { test_and_set(s.b); }             | A bit-field has no address
            struct { int b : 3; } s; int x; thread A { swap(&s.b, &x); }         | A bit-field has no address
            int (*f)(void); thread A { (*f)++; }                                 | Expected a variable, but found a function
            int none[0]; int main() { return max(none); }                        | an array with no elements
            int a[2] = {1e999}; thread A { }                                     | does not fit in int
            struct { int b : 3; } s = {1e30}; thread A { }                       | does not fit in int
            semaphore s; int main() { }                                          | a type only in a model
            """)
    void isRefusedWithItsPlace(String text, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Checker.check(Model.of("m.c", text)))
                .withMessageStartingWith("m.c:1:")
                .withMessageContaining(message);
    }

    @Test
    void theAssemblyOfAnArrayWithNoElementsCanBeReadAgain() {
        Model program = Model.of("m.c", "int none[0]; int main() { int *p = none; return *p; }");
        Report report = Checker.check(Model.of("m.asm", program.assembly(Options.defaults())));
        assertThat(report.result(Property.DEFINED_BEHAVIOR).orElseThrow().verdict())
                .isEqualTo(Verdict.VIOLATED);
    }
}
