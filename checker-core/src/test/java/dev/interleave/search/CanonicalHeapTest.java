package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Increments;
import dev.interleave.machine.Machine;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Slots;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalHeapTest {
    private static final String DATA =
            ".shared head ptr; .shared s semaphore; .pool node {key i64, next ptr}; .main main;";

    /** Makes a ring of three blocks that the registers name in some order. It keeps a pointer into the middle of one. */
    private static final String RING = """
            STORE.i64 [r1], #10; STORE.i64 [r2], #20; STORE.i64 [r3], #30
            STORE.ptr [r1+8], r2; STORE.ptr [r2+8], r3; STORE.ptr [r3+8], r1; STORE head, r1; ADD.ptr r4, r3, #8
            P s; STORE.ptr [r4], #0""";

    @ParameterizedTest
    @ValueSource(strings = {"132", "213", "231", "312", "321", "5123", "3512", "1235"})
    void aHeapIsTheSameInWhateverOrderItWasAllocatedAndWhateverWasLost(String order) {
        assertThat(valuesAfter(order)).isEqualTo(valuesAfter("123"));
    }

    /** The waiter's block is the only one that is left, or the second of two. */
    @ParameterizedTest
    @ValueSource(strings = {"", "STORE head, r2;"})
    void aWaiterMovesWithItsSemaphore(String keeping) {
        assertThat(awaitedAfter("12", keeping)).isEqualTo(awaitedAfter("21", keeping));
    }

    private static long awaitedAfter(String order, String keeping) {
        Program program = Analyzed.program(".shared head ptr; .pool node {key i64, s fifo semaphore}; .main main;"
                        + allocations(order) + keeping + "P [r1+8]; STORE.i64 [r1], #1")
                .with(new Room(Map.of(), Map.of(0, new Room.Pool(2, 1, false))));
        Facts facts = new Facts(new Machine(program));
        long awaited = facts.machine().waiters().object(arrangedAtWait(facts), 0);
        assertThat(awaited).isPositive();
        return awaited;
    }

    private static String allocations(String order) {
        return order.chars()
                .mapToObj(register -> "ALLOC r%c, node, #16;".formatted(register))
                .collect(Collectors.joining());
    }

    private static long[] valuesAfter(String order) {
        Program program = Analyzed.program(DATA + allocations(order) + RING)
                .with(new Room(Map.of(), Map.of(0, new Room.Pool(4, 1, false))));
        Facts facts = new Facts(new Machine(program));
        PlainState state = arrangedAtWait(facts);

        Slots slots = facts.machine().slots();
        IntStream extents = slots.blocks().stream()
                .filter(block -> block.variable().isPool())
                .mapToInt(Slots.Block::extent);
        return Stream.of(IntStream.range(0, slots.cellCount()), extents, IntStream.of(slots.register(0, 4)))
                .flatMapToInt(some -> some)
                .mapToLong(state::get)
                .toArray();
    }

    /** Runs without the search's help until the thread waits, and then arranges the heap once. */
    private static PlainState arrangedAtWait(Facts facts) {
        ReferenceStepper stepper = new ReferenceStepper(facts, Explored.EVERYTHING);
        PlainState state = stepper.initialState();
        for (PlainState next = state.copy();
                stepper.step(next, 0, Increments.IGNORED) != Effects.BLOCKED;
                next = next.copy()) {
            state = next.copy();
        }

        CanonicalHeap.of(facts, stepper).orElseThrow().arrange(state);
        return state;
    }
}
