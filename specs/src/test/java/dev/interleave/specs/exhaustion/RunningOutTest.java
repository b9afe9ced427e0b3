package dev.interleave.specs.exhaustion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.cli.Main;
import dev.interleave.specs.exhaustion.Jvm.Ending;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line with too little memory, with nowhere to write, and told to stop. */
class RunningOutTest {
    private static final List<String> SMALL_HEAP = List.of("-Xmx48m", "-XX:+UseSerialGC", "-Xmn4m");

    /** A test-and-set lock, which starves, beside a thread that either finishes or has 10^8 states. */
    private static final String STARVES = """
            bool lock;
            int noise[8];
            thread P(int i : 2) { while (true) { remainder; while (test_and_set(&lock)); critical { } lock = false; } }
            thread Noise { if (choose(0, 1)) while (true) noise[choose(0, 7)] = choose(0, 9); }
            """;

    @TempDir
    Path folder;

    @Test
    void aFullHeapEndsTheSearchAndKeepsWhatItHasSeen() throws Exception {
        Path json = folder.resolve("report.json");
        Ending ending = Jvm.run(Jvm.command(SMALL_HEAP, Main.class, "check", model(STARVES), "--json", json));
        assertThat(ending.err()).isEmpty();
        assertThat(ending.out())
                .containsPattern("starvation-freedom +VIOLATED")
                .containsPattern("mutual-exclusion +unknown")
                .contains("Memory ran out", "JAVA_OPTS=-Xmx");
        assertThat(ending.exitCode()).isEqualTo(1);
        assertThat(json).content().contains("Memory ran out");
    }

    /** There are 10^6 states, of which the assertion fails in the very last. They fit in 48 MB, but their graph does not. */
    @Test
    void aViolationIsTracedThoughItsGraphDoesNotFit() throws Exception {
        Path model = model("""
                int n[6];
                thread P(int i : 6) { while (true) atomic { n[i] = (n[i] + 1) % 10; } }
                invariant (n[0] + n[1] + n[2] + n[3] + n[4] + n[5] < 54);
                """);
        Ending ending = Jvm.run(
                Jvm.command(SMALL_HEAP, Main.class, "check", model, "--property", "assertions", "--reduction", "none"));
        assertThat(ending.out()).containsPattern("assertions +VIOLATED").contains("n[5]");
        assertThat(ending.exitCode()).isEqualTo(1);
    }

    /** There is one run, of some hundred thousand instructions. Its states fit, but the rows of its trace do not. */
    @ParameterizedTest
    @ValueSource(strings = {"while (n < 60000) n++;", "atomic { while (n < 150000) n++; }"})
    void aViolationWithoutRoomForItsTraceIsUnknown(String counting) throws Exception {
        Path model = model("int n; thread A { " + counting + " assert(n == 0); }");
        Ending ending = Jvm.run(Jvm.command(SMALL_HEAP, Main.class, "check", model, "--property", "assertions"));
        assertThat(ending.err()).isEmpty();
        assertThat(ending.out()).containsPattern("assertions +unknown").contains("came to a violation");
        assertThat(ending.exitCode()).isEqualTo(3);
    }

    /** No file system takes a name of this length, which shows only when the draft is moved into place. */
    @Test
    void aNameThatIsRefusedLateGetsOneLine() throws Exception {
        Path json = folder.resolve("n".repeat(300));
        Ending ending = Jvm.run(Jvm.command(List.of(), Main.class, "check", "peterson", "--json", json));
        assertThat(ending.err())
                .hasLineCount(1)
                .contains("Cannot write '" + json)
                .doesNotContain(".interleave");
        assertThat(ending.exitCode()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalStopsTheSearchAndNotTheReport() throws Exception {
        Path json = folder.resolve("report.json");
        Ending ending = terminatedWhileSearching("check", model(STARVES), "--property", "assertions", "--json", json);
        assertThat(ending.err()).contains("Stopping");
        assertThat(ending.out()).containsPattern("assertions +unknown").contains("interrupted");
        assertThat(ending.exitCode()).isEqualTo(3);
        assertThat(json).content().contains("interrupted");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void verifyThenSkipsTheOtherChecksAndFails() throws Exception {
        model(STARVES);
        Path xml = folder.resolve("results.xml");
        Path spec = Files.writeString(folder.resolve("spec.json"), """
                {"format": 1, "checks": [
                  {"model": "model.c", "expect": {"assertions": "holds"}},
                  {"model": "peterson", "expect": {"mutual-exclusion": "holds"}}]}
                """);
        Ending ending = terminatedWhileSearching("verify", spec, "--junit", xml);
        assertThat(ending.out()).contains("0 passed, 1 failed, 1 skipped");
        assertThat(ending.exitCode()).isEqualTo(1);
        assertThat(xml).content().contains("<skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check peterson", "list"})
    @EnabledOnOs(OS.LINUX)
    void aFullDiskGetsOneLine(String command) throws Exception {
        Ending ending = Jvm.run(Jvm.command(List.of(), Main.class, (Object[]) command.split(" ", -1))
                .redirectOutput(new File("/dev/full")));
        assertThat(ending.err()).hasLineCount(1).contains("Cannot write to standard output");
        assertThat(ending.exitCode()).isEqualTo(2);
    }

    /** Ctrl-C takes the same path, but a JVM that was started in the background ignores it. */
    private static Ending terminatedWhileSearching(Object... arguments) throws Exception {
        List<String> showingProgress = List.of("-Dinterleave.stderr.terminal=true");
        try (Jvm jvm =
                new Jvm(Jvm.command(showingProgress, Main.class, arguments).start())) {
            assertThat(jvm.process().getErrorStream().read())
                    .as("the start of the progress line")
                    .isPositive();
            jvm.process().toHandle().destroy();
            return jvm.awaitEnd();
        }
    }

    private Path model(String source) throws IOException {
        return Files.writeString(folder.resolve("model.c"), source);
    }
}
