package dev.interleave;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Heap;
import dev.interleave.machine.Machine;
import dev.interleave.source.Limits;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The table of docs/limits.md against the constants. */
class LimitsPageTest {
    private static final Map<String, String> ROW_OF_LIMIT = Map.ofEntries(
            entry("FILE_BYTES", "A model, header or spec; a C file with all its headers"),
            entry("REPORT_BYTES", "A JSON report to replay"),
            entry("JSON_DEPTH", "Depth of JSON"),
            entry("INCLUDE_DEPTH", "Depth of `#include`"),
            entry("INCLUDES", "Uses of `#include`"),
            entry("MACRO_DEPTH", "Depth of macros"),
            entry("TOKENS", "Tokens, with those of headers and macros"),
            entry("TOKENS_IN_CONDITION", "Tokens in one `#if`"),
            entry("WORD_LENGTH", "Characters in a name or number"),
            entry("NESTING", "Depth of statements and expressions"),
            entry("INLINED_NESTING", "The same, with calls inlined"),
            entry("TYPE_DEPTH", "Depth of a type"),
            entry("TYPE_PARTS", "Members and parameters of a type, written out"),
            entry("INITIAL_VALUES", "Values in one initialiser"),
            entry("OPERATIONS", "Operations in one thread, with calls inlined"),
            entry("INSTRUCTIONS", "Machine instructions in all threads"),
            entry("REGISTERS", "Highest register"),
            entry("LIVE_VALUES", "Registers in use, summed over a thread's instructions"),
            entry("CELLS", "Cells in the globals and all threads' locals"),
            entry("SUCCESSORS", "Successors of one state"));

    private static final Map<String, Integer> LIMITS_OF_THE_MACHINE = Map.of(
            "Threads", Options.MAX_THREADS,
            "Cells in the heap", Heap.MOST_CELLS,
            "Blocks from one place that allocates", Heap.MOST_BLOCKS,
            "Calls of one recursive function under way, in all threads", Heap.MOST_FRAMES,
            "Instructions in one `atomic` block that loops", Machine.ATOMIC_LIMIT,
            "Values of one `choose`", Machine.CHOICE_LIMIT);

    @Test
    void theTableHasEveryLimitAtItsValueAndNoOther() throws IOException, IllegalAccessException {
        Map<String, String> expected = new HashMap<>();
        LIMITS_OF_THE_MACHINE.forEach((row, limit) -> expected.put(row, Limits.spell(limit)));
        for (Field limit : Limits.class.getFields()) {
            assertThat(ROW_OF_LIMIT).containsKey(limit.getName());
            int value = limit.getInt(null);
            expected.put(
                    ROW_OF_LIMIT.get(limit.getName()),
                    limit.getName().endsWith("_BYTES") ? (value >> 20) + " MB" : Limits.spell(value));
        }

        assertThat(table()).containsExactlyInAnyOrderEntriesOf(expected);
    }

    private static Map<String, String> table() throws IOException {
        return Files.readAllLines(Path.of("../docs/limits.md")).stream()
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> row.split("\\|"))
                .collect(Collectors.toMap(cells -> cells[1].strip(), cells -> cells[2].strip()));
    }
}
