package dev.interleave.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in an empty checkout, with stand-ins for Maven and for a JVM that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            case "$*" in
                *-Xbad*) echo 'Unrecognized option: -Xbad' >&2; exit 1 ;;
                *-version) echo "openjdk version \\"${VERSION:-17}.0.1\\"" >&2; exit 0 ;;
            esac
            printf '%s\\n' "$@"
            exit 3
            """;

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    private Path checkout;
    private Path launcher;

    private record Run(int exitCode, List<String> out, String err) {}

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = Files.createDirectory(folder.toRealPath().resolve("my checkout"));
        for (String sources : List.of("algorithms", "checker-core/src/main", "cli/src/main")) {
            Files.createDirectories(checkout.resolve(sources));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(checkout.resolve("cli/pom.xml"));
        launcher = script(checkout.resolve("interleave"), Files.readString(Path.of("../interleave")));
        script(folder.resolve("jdk/bin/java"), JAVA);
        script(folder.resolve("tools/mvn"), "echo noise; echo \"$*\" >> builds; echo jar > cli/target/interleave.jar");
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    }

    @Test
    void buildsQuietlyThenPassesOnArgumentsAndTheExitCode() throws Exception {
        Run run = run(launcher, "check", "my lock.c", "*");
        assertThat(run.out()).endsWith("check", "my lock.c", "*").doesNotContain("noise");
        assertThat(run.err()).isEqualTo("interleave: building...\n");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(builds()).singleElement().asString().contains("-Pquick", "-Dmaven.test.skip");
    }

    @Test
    void buildsAgainOnlyWhenASourceIsNewerThanTheJar() throws Exception {
        run(launcher);
        assertThat(run(launcher).err()).isEmpty();
        assertThat(builds()).hasSize(1);

        Files.setLastModifiedTime(checkout.resolve("cli/target/interleave.jar"), FileTime.fromMillis(0));
        run(launcher);
        assertThat(builds()).hasSize(2);
    }

    @Test
    void findsTheCheckoutThroughAChainOfLinks() throws Exception {
        Files.createSymbolicLink(folder.resolve("tools/first"), Path.of("../my checkout/interleave"));
        Path second = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("tools/first"));
        assertThat(run(second).out())
                .endsWith("-jar", checkout.resolve("cli/target/interleave.jar").toString());
    }

    @Test
    void javaOptsComeLastAndMayChooseAnotherCollector() throws Exception {
        assertThat(run(launcher).out()).contains("-XX:+UseParallelGC");
        environment.put("JAVA_OPTS", "-Xmx1g -XX:+UseSerialGC");
        assertThat(run(launcher).out())
                .containsSequence("-Xmx1g", "-XX:+UseSerialGC", "-jar")
                .doesNotContain("-XX:+UseParallelGC");
    }

    @Test
    void anAsciiLocaleIsReplacedSoThatJavaCanNameAnyFile() throws Exception {
        script(folder.resolve("jdk/bin/java"), "echo \"${LC_ALL:-as it was}\"");
        script(folder.resolve("tools/locale"), "echo ANSI_X3.4-1968");
        assertThat(run(launcher).out()).containsExactly("C.UTF-8");
        script(folder.resolve("tools/locale"), "echo ISO-8859-1");
        assertThat(run(launcher).out()).containsExactly("as it was");
    }

    @Test
    void aPipeIsNotTakenForATerminal() throws Exception {
        assertThat(run(launcher).out()).isNotEmpty().noneMatch(flag -> flag.contains("terminal"));
    }

    @Test
    void anUnpackedArchiveRunsItsOwnJarWithoutBuilding() throws Exception {
        Path unpacked = folder.toRealPath().resolve("my archive");
        launcher = script(unpacked.resolve("interleave"), Files.readString(launcher));
        assertFails(2, "Link to the launcher");

        Path jar =
                Files.createFile(Files.createDirectory(unpacked.resolve("lib")).resolve("interleave.jar"));
        Run run = run(launcher, "list");
        assertThat(run.out()).endsWith("-jar", jar.toString(), "list");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theWindowsLauncherHasTheSameFlags() throws Exception {
        List<String> flags = run(launcher).out().stream()
                .filter(word -> word.startsWith("-X") && !word.contains("HugePages"))
                .toList();
        assertThat(Files.readString(Path.of("../cli/src/dist/interleave.cmd"))).contains(flags);
    }

    @Test
    void aJvmThatCannotStartIsNotMistakenForAViolation() throws Exception {
        environment.put("VERSION", "11");
        assertFails(2, "too old");
        environment.remove("VERSION");
        environment.put("JAVA_OPTS", "-Xbad");
        assertFails(2, "Unrecognized option: -Xbad");
        environment.put("JAVA_HOME", folder.resolve("missing").toString());
        assertFails(2, "Cannot find java");
    }

    @Test
    void showsWhyABuildFailed() throws Exception {
        script(folder.resolve("tools/mvn"), "echo 'cannot find symbol'; exit 1");
        assertFails(70, "cannot find symbol");
        assertThat(checkout.resolve("cli/target/build.lock")).doesNotExist();
    }

    private void assertFails(int exitCode, String message) throws Exception {
        Run run = run(launcher);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    private Run run(Path command, String... arguments) throws Exception {
        List<String> words = new ArrayList<>(List.of(command.toString()));
        words.addAll(List.of(arguments));
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out.lines().toList(), Files.readString(err));
    }

    private static Path script(Path path, String body) throws IOException {
        Files.createDirectories(path.resolve("..").normalize());
        Files.writeString(path, "#!/bin/sh\n" + body);
        return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
    }
}
