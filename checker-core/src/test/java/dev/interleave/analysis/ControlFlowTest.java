package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Routine;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Joins of random branches, against the definition of a post-dominator. */
class ControlFlowTest {
    private static final int LENGTH = 9;

    private final Random random = new Random(1);

    @Test
    void twoWaysMeetAtTheNearestInstructionThatEveryWayOutPasses() {
        for (int round = 0; round < 300; round++) {
            Routine routine = randomRoutine();
            int exit = routine.finished();
            int[] reachable =
                    IntStream.range(0, exit).filter(routine::isReachable).toArray();
            if (Arrays.stream(reachable).allMatch(pc -> after(routine, pc, -1).get(exit))) {
                ControlFlow flow = new ControlFlow(routine);
                for (int pc : reachable) {
                    int nearest = IntStream.range(0, exit)
                            .filter(other ->
                                    other != pc && !after(routine, pc, other).get(exit))
                            .boxed()
                            .min(Comparator.comparing(
                                    other -> after(routine, pc, other).cardinality()))
                            .orElse(exit);
                    BitSet between = after(routine, pc, nearest);
                    assertThat(flow.join(pc)).isEqualTo(nearest);
                    assertThat(region(flow, pc)).isEqualTo(between);
                }
            }
        }
    }

    @Test
    void theWaysInsideAnEndlessLoopMeetToo() {
        ControlFlow flow = new ControlFlow(routine("top: JEQ r1, #0, skip; YIELD; skip: FENCE; JMP top"));
        assertThat(flow.join(0)).isEqualTo(2);
        assertThat(region(flow, 0).stream()).containsExactly(1);
    }

    private static BitSet region(ControlFlow flow, int branch) {
        BitSet region = new BitSet();
        flow.new Walk().anyNew(branch, pc -> {
            region.set(pc);
            return false;
        });
        return region;
    }

    /** What can be reached from an instruction without passing another. */
    private static BitSet after(Routine routine, int start, int avoided) {
        BitSet reached = new BitSet();
        for (var pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
            int pc = pending.pop();
            for (int next : pc == routine.finished() ? new int[0] : routine.successors(pc)) {
                if (next != avoided && !reached.get(next)) {
                    reached.set(next);
                    pending.push(next);
                }
            }
        }
        return reached;
    }

    private Routine randomRoutine() {
        List<String> forms = List.of("YIELD", "JMP l", "JEQ r1, #0, l", "JNE r1, #0, l");
        return routine(IntStream.range(0, LENGTH)
                        .mapToObj(pc -> "l" + pc + ": "
                                + forms.get(random.nextInt(forms.size()))
                                        .replace("l", "l" + random.nextInt(LENGTH + 1)))
                        .collect(Collectors.joining(";"))
                + "; l" + LENGTH + ": HALT");
    }

    private static Routine routine(String code) {
        return Analyzed.program(".thread A;" + code).routines().get(0);
    }
}
