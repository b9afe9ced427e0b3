package dev.interleave.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StartTest {
    private static Machine machine() {
        return Analyzed.facts("int a[5000]; int main() { for (int i = 0; i < 5000; i++) a[i] = 1; }")
                .machine();
    }

    @Test
    void aSetUpThatRunsOutOfTimeIsNotKept() {
        Machine machine = machine();
        AtomicInteger looks = new AtomicInteger();

        assertThat(machine.setUp(() -> looks.incrementAndGet() > 50)).isFalse();
        assertThat(machine.setUp(() -> false)).isTrue();
        assertThat(machine.skippedSteps())
                .isGreaterThanOrEqualTo(5_000)
                .isEqualTo(machine().skippedSteps());
    }
}
