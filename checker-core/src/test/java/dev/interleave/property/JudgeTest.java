package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.Property;
import dev.interleave.analysis.Analyzed;
import dev.interleave.search.Explored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A graph that is not the interpreter's must never give a verdict. Here it is the graph of a slightly different model. */
class JudgeTest {
    private static final String MODEL = ".shared x i32; .shared s semaphore = 1; .thread A; %s";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DEADLOCK_FREEDOM | STORE x, #1; P s; P s                         | STORE x, #2; P s; P s
            DEADLOCK_FREEDOM | MOV r1, #1; P s; P s; STORE x, r1             | MOV r1, #2; P s; P s; STORE x, r1
            DEADLOCK_FREEDOM | P s; JEQ #0, #0, b; a: P s; b: P s            | P s; JEQ #0, #1, b; a: P s; b: P s
            DEADLOCK_FREEDOM | P s; YIELD; P s                               | P s; P s; P s
            ASSERTIONS       | P s; ASSERT #0                                | P s; ASSERT #1
            ASSERTIONS       | P s; ASSERT #0                                | ASSERT #0; ASSERT #0
            ASSERTIONS       | MOV r1, #0; ASSERT #0                         | MOV r1, #0; DIV r1, r1, #0
            TERMINATION      | top: YIELD; JEQ #0, #0, top                   | top: YIELD; JEQ #0, #1, top
            TERMINATION      | top: YIELD; JMP top                           | top: P s; JMP top
            """)
    void aRunThatTheInterpreterDoesNotConfirmIsAFault(Property property, String searched, String replayed) {
        Explored honest = Explored.of(MODEL.formatted(searched));
        Explored wrong = new Explored(Analyzed.facts(MODEL.formatted(replayed)), honest.plan(), honest.search());

        assertThat(honest.examine(property)).isInstanceOf(Finding.Violation.class);
        assertThatThrownBy(() -> wrong.examine(property))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("does not confirm");
    }

    @Test
    void aCycleThatIsFairOnlyInTheGraphIsAFault() {
        String model = ".thread A; top: JMP top; .thread B; %s";
        Explored honest = Explored.of(model.formatted("AWAIT #0"));
        Explored wrong = new Explored(Analyzed.facts(model.formatted("AWAIT #1")), honest.plan(), honest.search());
        assertThatThrownBy(() -> wrong.examine(Property.TERMINATION)).hasMessageContaining("does not confirm");
    }
}
