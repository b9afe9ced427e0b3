package dev.interleave.check;

import dev.interleave.InputException;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.codegen.Plan.Detail;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.search.Sighting;
import java.util.EnumSet;
import java.util.Set;

/** Which properties a check is about, and what a search must keep to answer them. */
public final class Questions {
    private static final Set<Property> ABOUT_SECTIONS = EnumSet.of(
            Property.MUTUAL_EXCLUSION, Property.PROGRESS, Property.STARVATION_FREEDOM, Property.BOUNDED_WAITING);

    private Questions() {}

    public static Set<Property> of(Program program, Options options) {
        boolean sections = program.routines().stream().anyMatch(Routine::isContender);
        if (!options.properties().isEmpty()) {
            for (Property property : options.properties()) {
                if (!sections && ABOUT_SECTIONS.contains(property)) {
                    throw new InputException(
                            property.id() + " is about critical sections, and this model has no critical { }");
                }
            }
            return EnumSet.copyOf(options.properties());
        }
        Set<Property> defaults = EnumSet.of(Property.DEADLOCK_FREEDOM, Property.ASSERTIONS, Property.DEFINED_BEHAVIOR);
        if (program.hasMain()) {
            defaults.add(Property.RACE_FREEDOM);
        }
        if (sections) {
            defaults.addAll(ABOUT_SECTIONS);
        }
        if (program.routines().stream()
                .flatMap(routine -> routine.code().stream())
                .anyMatch(entry -> entry.opcode() == Opcode.ENTER_SHARED
                        || (entry.opcode() == Opcode.ENTER && !entry.operands().isEmpty()))) {
            defaults.remove(Property.BOUNDED_WAITING);
        }
        return defaults;
    }

    static Detail detail(Set<Property> properties) {
        if (properties.contains(Property.BOUNDED_WAITING)) {
            return Detail.WAITING;
        }
        return properties.stream().allMatch(Property::isSafety) ? Detail.SAFETY : Detail.FAIRNESS;
    }

    /** Whether a violation may show in no single state. */
    static boolean needsGraph(Property property) {
        return property == Property.DEADLOCK_FREEDOM || sighting(property) == 0;
    }

    /** The {@link Sighting} bit that shows a violation in a single state, or 0. */
    static int sighting(Property property) {
        return switch (property) {
            case MUTUAL_EXCLUSION -> Sighting.BREACH;
            case ASSERTIONS -> Sighting.FALSE_ASSERTION;
            case DEFINED_BEHAVIOR -> Sighting.UNDEFINED;
            case RACE_FREEDOM -> Sighting.RACE;
            case DEADLOCK_FREEDOM -> Sighting.STANDSTILL;
            default -> 0;
        };
    }
}
