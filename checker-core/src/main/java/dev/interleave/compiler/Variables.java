package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Variable;
import dev.interleave.source.Position;
import dev.interleave.syntax.Declaration;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.Initializer;
import dev.interleave.syntax.Modifier;
import dev.interleave.syntax.Specifiers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Declares variables, and decides where each lives: nowhere, in a register, in the thread's memory, or shared. */
final class Variables {
    /** Further locals live in memory: every step that the compiled engine generates loads and stores all live registers. */
    private static final int MOST_IN_REGISTERS = 256;

    private final Lowering lowering;
    private final FileContext file;

    Variables(Lowering lowering) {
        this.lowering = lowering;
        this.file = lowering.file;
    }

    void declare(Declaration.Item item, CType type, Specifiers specifiers, boolean global) {
        Declarator declarator = item.declarator();
        Initializer initializer = item.initializer();
        if (initializer == null
                && (specifiers.has(Modifier.EXTERN) || global)
                && refersElsewhere(declarator, type, specifiers, global)) {
            return;
        }
        boolean readOnly = specifiers.has(Modifier.CONST) && type.isArithmetic();
        // "const int SIZE = 4;" can be an array's length. Whether a local is folded must not depend on the call.
        Optional<Value> constant = readOnly
                        && initializer instanceof Expression expression
                        && !file.usage.isVariable(declarator)
                        && lowering.scope().findHere(declarator.name()) == null
                ? lowering.constants
                        .value(expression)
                        .map(value -> lowering.conversions.cast(value, type, declarator.position()))
                        .filter(Value::isConstant)
                : Optional.empty();
        if (constant.isPresent()) {
            lowering.scope().declare(declarator.name(), Symbol.constant(constant.get()), declarator.position());
        } else if (global || specifiers.has(Modifier.STATIC) || specifiers.has(Modifier.THREAD_LOCAL)) {
            lasting(
                    item,
                    global
                            ? earlierGlobal(declarator, type).orElseGet(() -> storage(declarator, type, specifiers))
                            : file.globals.staticLocal(declarator, () -> storage(declarator, type, specifiers)),
                    readOnly);
        } else {
            automatic(item, type, readOnly);
        }
    }

    /** Whether a declaration without a value only speaks of a variable that gets its memory from another. */
    private boolean refersElsewhere(Declarator declarator, CType type, Specifiers specifiers, boolean global) {
        Symbol known = file.scope.find(declarator.name());
        if (!global) {
            if (known == null) {
                throw declarator.position().error("There is no global named '" + declarator.name() + "'.");
            }
            lowering.scope().put(declarator.name(), known);
            return true;
        }
        boolean incomplete = (type instanceof CType.ArrayOf array && array.length() == CType.ArrayOf.UNKNOWN)
                || (type instanceof StructType struct && !struct.isComplete());
        return (incomplete && type.isArray() && file.isProgram)
                || (specifiers.has(Modifier.EXTERN) && (incomplete || known instanceof Symbol.Data));
    }

    private Storage storage(Declarator declarator, CType type, Specifiers specifiers) {
        return specifiers.has(Modifier.THREAD_LOCAL)
                ? Storage.threadLocal(declarator.name(), type, declarator.position())
                : file.globals.add(declarator, type, lowering.frame().monitor());
    }

    /** C lets a global be declared again, as after {@code extern} in a header. */
    private Optional<Storage> earlierGlobal(Declarator declarator, CType type) {
        if (!(lowering.scope().findHere(declarator.name()) instanceof Symbol.Data earlier
                && earlier.term() instanceof Place.Named place)) {
            return Optional.empty();
        }
        List<Declarator.Derivation> derivations = declarator.derivations();
        boolean lengthLeftOut = !derivations.isEmpty()
                && derivations.get(derivations.size() - 1).equals(new Declarator.Array(null));
        boolean same = place.type().equals(type)
                || (lengthLeftOut
                        && place.type().isArray()
                        && place.type().part(0).equals(type.part(0)));
        return same ? Optional.of(place.storage()) : Optional.empty();
    }

    private void lasting(Declaration.Item item, Storage storage, boolean readOnly) {
        Declarator declarator = item.declarator();
        Initializer initializer = item.initializer();
        Symbol symbol = new Symbol.Data(Place.Named.whole(storage), readOnly);
        if (!symbol.equals(lowering.scope().findHere(declarator.name()))
                || (storage.isInitialized() && initializer != null)) {
            lowering.scope().declare(declarator.name(), symbol, declarator.position());
        }
        if (initializer != null && !storage.isInitialized()) {
            lowering.initializers.shared(storage, initializer);
        }
    }

    private void automatic(Declaration.Item item, CType type, boolean readOnly) {
        Declarator declarator = item.declarator();
        Initializer initializer = item.initializer();
        Position position = declarator.position();
        file.usage.noteVariable(declarator);
        boolean blank = initializer == null || (initializer instanceof Expression && isSpilled(declarator, type));
        Place place = type instanceof CType.VariableArray array
                ? variableArray(declarator, array, initializer)
                : allocate(declarator, type, blank);
        lowering.scope().declare(declarator.name(), new Symbol.Data(place, readOnly), position);
        if (place instanceof Place.InRegister local) {
            lowering.exits.declare(local.register(), file.blank(), position);
        }
        if (!(type instanceof CType.VariableArray)) {
            lowering.initializers.local(declarator.name(), place, blank, initializer, position);
        }
    }

    /** A heap block that is freed at the end of the scope. C23's {@code = {}} is the only initialiser that it can have. */
    private Place variableArray(Declarator declarator, CType.VariableArray array, @Nullable Initializer initializer) {
        Position position = declarator.position();
        if (initializer != null
                && !(initializer instanceof Initializer.Braces braces
                        && braces.elements().isEmpty())) {
            throw initializer.position().error("An array whose length is not a constant cannot have an initialiser.");
        }
        CType element = array;
        while (element instanceof CType.VariableArray) {
            element = element.part(0);
        }
        Variable pool = file.pools.add(lowering, declarator.name(), element.shape(position), initializer != null);
        Operand block =
                lowering.code.compute(Allocations.instruction(pool, array.bytes(), position), lowering.code.mark());
        Place.Pointed place = new Place.Pointed(block, 0, array);
        lowering.exits.open(Instruction.of(Opcode.FREE, position).withAddresses(place.address()));
        return place;
    }

    /** @param blank whether it is uninitialised until something is stored in it */
    Place allocate(Declarator declarator, CType type, boolean blank) {
        if (lowering.isSurvey() && isSpilled(declarator, type)) {
            file.usage.noteSpilled(declarator);
        }
        return suitsRegister(declarator, type) && !isSpilled(declarator, type)
                ? new Place.InRegister(lowering.code.allocate(), type, declarator)
                : lowering.locals.allocate(declarator.name(), type, blank, declarator.position());
    }

    private boolean suitsRegister(Declarator declarator, CType type) {
        return type.isScalar() && !file.usage.needsMemory(declarator);
    }

    /** Whether only a lack of registers puts it in memory. Like a register, it then has no value before its initialiser. */
    private boolean isSpilled(Declarator declarator, CType type) {
        return suitsRegister(declarator, type)
                && (lowering.code.mark() >= MOST_IN_REGISTERS || file.usage.isSpilled(declarator));
    }
}
