package dev.interleave.cli;

import static dev.interleave.cli.Invocation.interleave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class VerifyCommandTest {
    private static final String RIGHT =
            "{\"model\": \"bakery\", \"options\": {\"threads\": 2}, \"expect\": {\"bounded-waiting\": 1}}";
    private static final String WRONG = "{\"model\": \"naive-flag\", \"expect\": {\"mutual-exclusion\": \"holds\"}}";
    private static final String LOCAL = "{\"model\": \"m.c\", \"expect\": {\"assertions\": \"holds\"}}";

    @TempDir
    Path folder;

    @Test
    void printsALineForEachCheckAndASummary() throws IOException {
        Invocation run = interleave("verify", spec("a.json", RIGHT), spec("b.json", RIGHT), "--engine", "reference");
        assertThat(run.out())
                .isEqualTo("ok     bakery --threads 2\nok     bakery --threads 2\n\n2 checks: 2 passed.\n");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void showsTheTraceUnderAFailureAndGoesOn() throws IOException {
        Path spec = spec("a.json", WRONG, RIGHT);
        Invocation run = interleave("verify", folder);
        assertThat(run.out())
                .containsSubsequence(
                        "FAIL   naive-flag (" + spec + ":2)",
                        "mutual-exclusion: expected holds, found violated",
                        "critical",
                        "ok     bakery",
                        "2 checks: 1 passed, 1 failed.");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void appliesLimitsToEveryCheckAndCountsUnknownAsAFailure() throws IOException {
        Invocation run = interleave("verify", spec("a.json", RIGHT), "--max-states", 1);
        assertThat(run.out()).contains("expected bound 1, found unknown");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void runsNothingIfAnySpecIsFaulty() throws IOException {
        Path xml = folder.resolve("results.xml");
        Path faulty = spec("b.json", WRONG.replace("holds", "hold"));
        Invocation run = interleave("verify", spec("a.json", RIGHT), faulty, "--junit", xml);
        assertThat(run.err()).startsWith(faulty + ":2:");
        assertThat(run.out()).isEmpty();
        assertThat(xml).doesNotExist();
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void writesJUnitXmlWhateverTheSourceContains() throws Exception {
        Files.writeString(folder.resolve("m.c"), "thread A { x = 1; } // ]]> <b> & \u0001 \uFFFF\n");
        Path xml = folder.resolve("results.xml");
        Invocation run = interleave("verify", spec("a.json", LOCAL, WRONG, RIGHT), "--junit", xml);
        assertThat(run.out()).contains("ERROR  m.c", "m.c:1:12: error", "1 passed, 1 failed, 1 could not be run.");
        assertThat(run.exitCode()).isEqualTo(2);

        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getDocumentElement();
        Element suite = first(root, "testsuite");
        assertThat(suite.getAttribute("tests")).isEqualTo("3");
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
        assertThat(suite.getAttribute("errors")).isEqualTo("1");
        assertThat(first(suite, "error").getTextContent()).contains("]]> <b> & \\x01 \uFFFD");
        assertThat(first(suite, "failure").getAttribute("message")).contains("found violated");
        assertThat(first(suite, "failure").getTextContent()).contains("P[0]", "critical");
    }

    @Test
    void neverWritesOverASpec() throws IOException {
        Path listed = spec("listed.spec", RIGHT);
        Path other = spec("other.json", RIGHT);
        assertThat(interleave("verify", listed, "--junit", listed).exitCode()).isEqualTo(2);
        assertThat(interleave("verify", "--junit", other, listed).exitCode()).isEqualTo(2);
        assertThat(listed).content().contains(RIGHT);
        assertThat(other).content().contains(RIGHT);
    }

    private static Element first(Element parent, String name) {
        return (Element) parent.getElementsByTagName(name).item(0);
    }

    private Path spec(String name, String... checks) throws IOException {
        return Files.writeString(
                folder.resolve(name), "{\"format\": 1, \"checks\": [\n" + String.join(",\n", checks) + "]}");
    }
}
