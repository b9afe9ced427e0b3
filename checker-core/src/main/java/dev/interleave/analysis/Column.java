package dev.interleave.analysis;

import dev.interleave.machine.Slots;
import dev.interleave.machine.Variable;
import java.util.List;

/** The cells of a variable that differ only in their subscripts, such as every {@code node[i].next}. */
record Column(Variable variable, int number) {
    static Column at(Slots slots, int cellSlot) {
        return new Column(
                slots.blockOf(cellSlot).variable(), slots.cell(cellSlot).column());
    }

    static List<Column> allOf(Variable variable) {
        return variable.columns().stream()
                .map(first -> new Column(variable, first.column()))
                .toList();
    }

    Variable.Cell first() {
        return variable.cell(number);
    }

    String name() {
        return variable.name() + variable.path(number).replace("[0]", "");
    }
}
