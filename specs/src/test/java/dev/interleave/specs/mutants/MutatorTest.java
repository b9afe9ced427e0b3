package dev.interleave.specs.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MutatorTest {
    private static List<String> texts(List<Mutant> mutants) {
        return mutants.stream().map(Mutant::source).toList();
    }

    private static List<String> firstOrder(String source) {
        return texts(Mutator.firstOrder(new Mutant("m", source)));
    }

    @Test
    void dropsAndSwapsWholeStatementsAtEveryDepth() {
        assertThat(firstOrder("thread A { if (x) { a; } else b; c; }"))
                .containsExactlyInAnyOrder(
                        "thread A {  c; }",
                        "thread A { if (x) { a; } else b;  }",
                        "thread A { c; if (x) { a; } else b; }",
                        "thread A { if (x) {  } else b; c; }");
    }

    @Test
    void changesComparisonsAndConstantsButNoCommentOrParameter() {
        assertThat(firstOrder("param int N = 3;\ninvariant x < 0; // 1 < 2"))
                .map(text -> text.replaceAll("param int N = 3;\ninvariant (.*); // 1 < 2", "$1"))
                .containsExactlyInAnyOrder("x == 0", "x != 0", "x <= 0", "x > 0", "x >= 0", "x < 1", "x < (-1)");
    }

    @Test
    void theSecondOrderLeavesOutWhatIsNearer() {
        assertThat(texts(Mutator.secondOrder(new Mutant("m", "int x = 5;"))))
                .containsExactlyInAnyOrder("int x = 3;", "int x = 7;");
    }

    @Test
    void everyEntryCompilesAndHasMutants() {
        assertThat(Mutant.originals()).allSatisfy(entry -> {
            assertThat(entry.program(entry.sized(2))).as(entry.name()).isPresent();
            assertThat(Mutator.firstOrder(entry)).as(entry.name()).isNotEmpty();
        });
    }
}
