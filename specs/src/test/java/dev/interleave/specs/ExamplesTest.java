package dev.interleave.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page's code blocks in order, in an empty folder. One marked {@code file=NAME} is saved. A {@code console}
 * block is a command and what it prints, which {@code -Drefresh} rewrites. The {@code ./interleave} lines of an {@code
 * sh} block must give an answer, and a {@code java} block must run.
 */
@DisabledOnOs(OS.WINDOWS)
class ExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: file=(\\S+))?\\n(.*?)^```$");
    private static final String JAVA = "\"$JDK/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final String PROMPT = "$ ";

    @TempDir
    Path folder;

    private record Run(int exitCode, String printed) {}

    @BeforeEach
    void createLauncher() throws IOException {
        Path launcher = folder.resolve("interleave");
        Files.writeString(launcher, "#!/bin/sh\nexec " + JAVA + " " + Main.class.getName() + " \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../README.md", "../docs/tutorial.md"})
    void theExamplesDoWhatThePageShows(Path file) throws Exception {
        String page = Files.readString(file);
        assertThat(page).contains("```console\n");
        StringBuilder actual = new StringBuilder();
        int copied = 0;
        for (Matcher block = BLOCK.matcher(page); block.find(); copied = block.end(3)) {
            if (block.group(2) != null) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
            }
            actual.append(page, copied, block.start(3)).append(follow(block.group(1), block.group(3)));
        }
        actual.append(page, copied, page.length());
        if (Boolean.getBoolean("refresh")) {
            Files.writeString(file, actual);
        }

        assertThat(withoutEffort(Files.readString(file)))
                .as("%s, which `mvn -Pquick test -Drefresh` brings up to date", file)
                .isEqualTo(withoutEffort(actual.toString()));
    }

    /** Gives the block as it ought to be. */
    private String follow(String language, String block) throws Exception {
        if (language.equals("console")) {
            assertThat(block).startsWith(PROMPT);
            String command = block.substring(PROMPT.length(), block.indexOf('\n'));
            String actual = PROMPT + command + "\n" + answer(command);
            return withoutEffort(actual).equals(withoutEffort(block)) ? block : actual;
        } else if (language.equals("sh")) {
            for (String line : block.lines().toList()) {
                if (line.startsWith("./interleave")) {
                    answer(line);
                }
            }
        } else if (language.equals("java")) {
            Files.writeString(folder.resolve("Example.java"), """
                    import dev.interleave.*;
                    import java.nio.file.Path;
                    class Example { public static void main(String[] args) {
                    %s} }
                    """.formatted(block));
            assertThat(run(JAVA + " Example.java")).isEqualTo(new Run(0, ""));
        }
        return block;
    }

    private String answer(String command) throws Exception {
        Run run = run(command);
        assertThat(run.exitCode()).as("%s%n%s", command, run.printed()).isEqualTo(expectedExitCode(run));
        return run.printed();
    }

    private static int expectedExitCode(Run run) {
        return run.printed().contains("VIOLATED") ? 1 : 0;
    }

    private Run run(String command) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Without its locale, Java cannot read a class path with accents.
        shell.environment().keySet().retainAll(List.of("LANG", "LC_ALL", "LC_CTYPE"));
        shell.environment()
                .putAll(Map.of(
                        "JDK", System.getProperty("java.home"),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "COLUMNS", "110"));
        Process process = shell.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), printed);
    }

    private static String withoutEffort(String text) {
        return text.replaceAll("[\\d,]+ states?, [\\d.]+ s\\.", "N states, T s.");
    }
}
