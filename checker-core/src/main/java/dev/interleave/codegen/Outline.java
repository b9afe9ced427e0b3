package dev.interleave.codegen;

import dev.interleave.analysis.Doorway.Phase;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Slots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One thread's specialised code, as the reductions see it.
 *
 * @param starts for each location, the point at which its step begins
 */
public record Outline(MachineThread thread, List<Point> points, List<Integer> starts) {
    /**
     * An instruction, with what is known there before the search.
     *
     * @param effective false if it was evaluated beforehand, or is only the start or the end of the thread
     * @param cells for each address, the slot of the one cell that it touches, or {@code Slots.NONE}
     * @param indexes for each address, the values of its operands
     * @param fused the points to which the step goes on
     * @param rests the locations at which the step can end after it
     * @param parks the location at which the thread waits in it, or {@code Slots.NONE}
     */
    public record Point(
            int pc,
            Phase phase,
            boolean effective,
            List<Integer> cells,
            List<List<OptionalLong>> indexes,
            List<OptionalLong> operands,
            List<Integer> fused,
            List<Integer> rests,
            int parks) {}

    static Outline of(Machine machine, StepGraph graph) {
        List<Node> nodes = Stream.concat(graph.locations().stream(), graph.nodes().stream())
                .distinct()
                .toList();
        Map<Node, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        FixedCells cells = new FixedCells(machine, graph);
        return new Outline(
                graph.thread(),
                nodes.stream().map(node -> point(graph, cells, node, numbers)).toList(),
                graph.locations().stream().map(numbers::get).toList());
    }

    private static Point point(StepGraph graph, FixedCells cells, Node node, Map<Node, Integer> numbers) {
        List<Integer> fused = node.edges.stream()
                .filter(edge -> edge.passage() != Node.Passage.STOP)
                .map(edge -> numbers.get(edge.target()))
                .toList();
        List<Integer> rests = node.edges.stream()
                .filter(edge -> edge.passage() != Node.Passage.FUSED && edge.rest().location != Node.NO_LOCATION)
                .map(edge -> edge.rest().location)
                .toList();
        if (node.folded || node.location == StepGraph.FINISHED || graph.isBeforeStart(node)) {
            return new Point(
                    node.pc(), node.key.phase(), false, List.of(), List.of(), List.of(), fused, rests, Slots.NONE);
        }
        Instruction instruction = graph.instruction(node);
        Function<List<Operand>, List<OptionalLong>> known = operands ->
                operands.stream().map(operand -> graph.known(node, operand)).toList();
        return new Point(
                node.pc(),
                node.key.phase(),
                true,
                instruction.addresses().stream()
                        .map(address -> cells.slot(node, address))
                        .toList(),
                instruction.addresses().stream()
                        .map(address -> known.apply(address.operands()))
                        .toList(),
                known.apply(instruction.operands()),
                fused,
                rests,
                node.parked == null ? Slots.NONE : node.parked.location);
    }

    public int locations() {
        return starts.size();
    }

    public Point start(int location) {
        return points.get(starts.get(location));
    }

    /** The instruction of a point that is effective. */
    public Instruction instruction(Point point) {
        return thread.routine().at(point.pc);
    }

    /** The points of a location's step. */
    public List<Point> step(int location) {
        List<Point> found = new ArrayList<>(List.of(start(location)));
        Set<Integer> seen = new HashSet<>(List.of(starts.get(location)));
        for (int i = 0; i < found.size(); i++) {
            for (Integer next : found.get(i).fused) {
                if (seen.add(next)) {
                    found.add(points.get(next));
                }
            }
        }
        return found;
    }
}
