package dev.interleave.specs.exhaustion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.specs.exhaustion.Jvm.Ending;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** The API as a guest in somebody else's JVM. */
class SharedJvmTest {
    @Test
    void aThousandChecksLeaveNothingBehind() throws Exception {
        // The last two have a collection leave neither dead objects nor the JDK's soft caches.
        List<String> flags = List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:SoftRefLRUPolicyMSPerMB=0");
        Ending ending = Jvm.run(Jvm.command(flags, ManyChecks.class));
        assertThat(ending.err()).isEmpty();
        Properties growth = new Properties();
        growth.load(new StringReader(ending.out()));

        assertThat(growth.getProperty("threads")).isEqualTo("0");
        // A check generates a class for each thread. The JDK makes a few for method handles that become hot.
        assertThat(Long.parseLong(growth.getProperty("unloaded"))).isGreaterThanOrEqualTo(1_000);
        assertThat(Long.parseLong(growth.getProperty("classes"))).isLessThan(100);
        // That is less than the source of each model would take.
        assertThat(Long.parseLong(growth.getProperty("bytes"))).isLessThan(100_000);
    }

    @Test
    void checksThatFillTheHeapTogetherAllSaySo() throws Exception {
        Ending ending = Jvm.run(Jvm.command(List.of("-Xmx64m", "-XX:+UseG1GC"), CrowdedHeap.class));
        assertThat(ending.err()).isEmpty();
        assertThat(ending.out().lines())
                .hasSize(CrowdedHeap.CALLERS)
                .allMatch(line -> line.startsWith("Memory ran out"));
    }
}
