package dev.interleave.cli;

import static dev.interleave.cli.Invocation.interleave;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutcomesCommandTest {
    private static final String RACE = "int count = 10, other;\nthread A { count++; }\nthread B { count--; }\n";

    @TempDir
    Path folder;

    @Test
    void listsEveryResultThenItsInstructions() throws IOException {
        Invocation run = interleave("outcomes", model(RACE), "--show", "count");
        assertThat(run.out())
                .contains("3 outcomes", "  1.  count = 9\n  2.  count = 10\n  3.  count = 11\n")
                .doesNotContain("other");
        String[] parts = run.out().split("Outcome \\d: ", -1);
        assertThat(parts).hasSize(4);
        assertThat(new String[] {parts[1], parts[2], parts[3]})
                .allSatisfy(table -> assertThat(table).containsSubsequence("LOAD", "ADD", "STORE"));
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void showsOnlySomeRunsOfALongList() throws IOException {
        Path model = model("int x;\nthread A { x = choose(1, 200); }\n");
        assertThat(interleave("outcomes", model).out())
                .contains("200.  x = 200", "Outcome 3:", "--trace 4")
                .doesNotContain("Outcome 4:");
        assertThat(interleave("outcomes", model, "--trace", 150).out())
                .containsOnlyOnce("Outcome ")
                .contains("Outcome 150: x = 150");
        assertThat(interleave("outcomes", model, "--trace", "all").out()).contains("Outcome 200:");
        assertThat(interleave("outcomes", model, "--trace", "none").out()).doesNotContain("Outcome ", "--trace");
        assertThat(interleave("outcomes", model, "--trace", 201).err()).contains("no outcome 201");
        assertThat(interleave("outcomes", model, "--trace", "some").exitCode()).isEqualTo(2);
    }

    @Test
    void keepsPrintedTextOnOneLine() throws IOException {
        Invocation run =
                interleave("outcomes", model("thread A { printf(\"\\\"a\\\"\\n\\033\"); }"), "--trace", "none");
        assertThat(run.out()).contains("1.  output = \"\\\"a\\\"\\n\\x1b\"\n");
    }

    @Test
    void saysWhenTheListMayNotBeComplete() throws IOException {
        Invocation run = interleave("outcomes", model(RACE), "--max-states", 1);
        assertThat(run.out()).contains("so far", "There may be more");
        assertThat(run.exitCode()).isEqualTo(3);
    }

    @Test
    void suggestsTheNearestName() throws IOException {
        Invocation run = interleave("outcomes", model(RACE), "--show", "cuont");
        assertThat(run.err()).contains("Did you mean 'count'?");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void jsonHasTheValuesAndARunForEach() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(interleave("outcomes", model(RACE), "--show", "count,output", "--json", "-")
                        .out());
        assertThat(json.get("verdict").asText()).isEqualTo("holds");
        assertThat(json.get("outcomes")).hasSize(3);
        assertThat(json.at("/outcomes/0/values")).hasToString("{\"count\":9,\"output\":\"\"}");
        assertThat(json.at("/outcomes/0/trace/steps")).isNotEmpty();
    }

    private Path model(String source) throws IOException {
        return Files.writeString(folder.resolve("m.c"), source);
    }
}
