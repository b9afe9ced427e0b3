package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Type;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.syntax.BinaryOperator;
import dev.interleave.syntax.Declarator;
import dev.interleave.syntax.Expression;
import dev.interleave.syntax.LibrarySource;
import dev.interleave.syntax.Modifier;
import dev.interleave.syntax.Specifiers;
import dev.interleave.syntax.TypeSpecifier;
import dev.interleave.syntax.TypedName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns types as they are written into {@link CType}s. */
final class TypeResolver {
    private final Lowering lowering;
    private final TaggedTypes tags;

    TypeResolver(Lowering lowering) {
        this.lowering = lowering;
        this.tags = new TaggedTypes(lowering);
    }

    CType of(TypedName name) {
        return derive(base(name.specifiers()), name.declarator());
    }

    CType base(Specifiers specifiers) {
        CType type = SyncModifiers.apply(specifiers, unmodified(specifiers));
        if (!specifiers.has(Modifier.ATOMIC_TYPE)) {
            return type;
        }
        if (!type.isScalar()) {
            throw Unsupported.at(specifiers.position(), "_Atomic before " + type);
        }
        return type.withAtomic(true);
    }

    private CType unmodified(Specifiers specifiers) {
        TypeSpecifier specifier = specifiers.type();

        if (specifier instanceof TypeSpecifier.Basic basic) {
            return basic(basic);
        } else if (specifier instanceof TypeSpecifier.Named named) {
            return named(named);
        } else if (specifier instanceof TypeSpecifier.Struct struct) {
            return tags.struct(struct);
        } else if (specifier instanceof TypeSpecifier.Enumeration enumeration) {
            return tags.enumeration(enumeration, specifiers.position());
        } else if (specifier instanceof TypeSpecifier.TypeOf typeOf) {
            return lowering.constants.typeOf(typeOf.expression());
        }
        return of(((TypeSpecifier.Nested) specifier).type());
    }

    CType derive(CType base, Declarator declarator) {
        CType type = base;
        for (Declarator.Derivation derivation : declarator.derivations()) {
            if (derivation instanceof Declarator.Array array) {
                type = array(type, array.length(), declarator.position());
            } else if (derivation instanceof Declarator.Function function) {
                type = signature(type, function, declarator.position());
            } else {
                type = new CType.PointerTo(type, ((Declarator.Pointer) derivation).atomic());
            }
            TypeSize.check(type, declarator.position());
        }
        return type;
    }

    private CType signature(CType result, Declarator.Function function, Position position) {
        if (result instanceof CType.ArrayOf || result instanceof CType.Signature) {
            throw position.error("A function cannot return " + result + ".");
        }
        requireCopyable(result, "returned", position);
        List<CType> parameters = new ArrayList<>();
        if (function.parameters().stream().anyMatch(TypeResolver::hasInnerArray)) {
            // A length may name an earlier parameter. Each call works it out again, in typeOnEntry.
            lowering.code.trial(() -> {
                lowering.inScope(
                        position,
                        () -> function.parameters().forEach(parameter -> {
                            CType type = parameter(parameter);
                            parameters.add(type);
                            lowering.scope()
                                    .put(
                                            parameter.declarator().name(),
                                            new Symbol.Data(new Value(lowering.code.allocate(), type), false));
                        }));
                return parameters;
            });
        } else {
            function.parameters().forEach(parameter -> parameters.add(parameter(parameter)));
        }
        return new CType.Signature(result.withAtomic(false), List.copyOf(parameters));
    }

    private static boolean hasInnerArray(TypedName parameter) {
        List<Declarator.Derivation> derivations = parameter.declarator().derivations();
        return derivations.stream()
                .limit(Math.max(0, derivations.size() - 1))
                .anyMatch(Declarator.Array.class::isInstance);
    }

    private CType parameter(TypedName parameter) {
        Declarator declarator = parameter.declarator();
        CType type = derive(base(parameter.specifiers()), adjusted(declarator));
        if (type.isArray()) {
            return new CType.PointerTo(type.part(0));
        }
        requireCopyable(type, "passed by value", declarator.position());
        return type instanceof CType.Signature ? new CType.PointerTo(type) : type;
    }

    /** An array parameter is a pointer, and its length means nothing. */
    private static Declarator adjusted(Declarator parameter) {
        List<Declarator.Derivation> derivations = new ArrayList<>(parameter.derivations());
        if (!derivations.isEmpty() && derivations.get(derivations.size() - 1) instanceof Declarator.Array) {
            derivations.set(derivations.size() - 1, new Declarator.Pointer(false));
        }
        return new Declarator(parameter.position(), parameter.name(), derivations);
    }

    /** The type of a parameter such as {@code int a[][n]}, with the lengths that this call gives it. */
    CType typeOnEntry(Declarator parameter, CType declared) {
        CType base = declared;
        for (int i = 0; i < parameter.derivations().size(); i++) {
            base = base instanceof CType.PointerTo pointer
                    ? pointer.target()
                    : base instanceof CType.Signature function ? function.result() : base.part(0);
        }
        return derive(base, adjusted(parameter));
    }

    private void requireCopyable(CType type, String copied, Position position) {
        if (!lowering.file.isProgram) {
            SyncType.requireCopyable(type, copied, position);
        }
    }

    private CType array(CType element, @Nullable Expression length, Position position) {
        if (!(element instanceof CType.VariableArray)) {
            element.shape(position);
        }
        if (length == null) {
            return new CType.ArrayOf(element, CType.ArrayOf.UNKNOWN);
        }
        boolean canVary = lowering.file.isProgram && !lowering.scope().equals(lowering.file.scope);
        // An argument can make a length constant, and absurd in a call that never happens.
        if (canVary
                && (element instanceof CType.VariableArray
                        || lowering.constants
                                .value(length)
                                .filter(value ->
                                        value.constant() >= (length instanceof Expression.IntegerLiteral ? 0 : 1)
                                                && value.constant() <= Limits.CELLS)
                                .isEmpty())) {
            return variableArray(element, length);
        }
        long count = lowering.constants.integer(length, "The length of an array");
        if (count < (lowering.file.isProgram ? 0 : 1)) {
            throw length.position().error("The length of an array must be at least 1, but is " + count + ".");
        }
        Globals.checkCells(count, length.position());
        return new CType.ArrayOf(element, (int) count);
    }

    private CType variableArray(CType element, Expression length) {
        Code code = lowering.code;
        Position position = length.position();
        Operand.Register bytes = code.allocate();
        int mark = code.mark();
        Value count = lowering.expressions.integer(length);
        Label valid = new Label();
        lowering.operators.branch(Relation.GREATER_OR_EQUAL, count, Value.of(0, Types.INT), valid, position);
        code.emit(Instruction.of(Opcode.UNDEFINED, position).withText("an array with a negative length"));
        code.bind(valid);
        Value size = lowering.operators.binary(
                BinaryOperator.MULTIPLY, count, Operators.sizeOf(element, position), mark, position);
        code.move(bytes, size.operand(), mark, position);
        code.release(mark);
        return new CType.VariableArray(element, bytes);
    }

    private static CType basic(TypeSpecifier.Basic basic) {
        boolean unsigned = basic.unsigned();
        return switch (basic.kind()) {
            case VOID -> Types.VOID;
            case BOOL -> Types.BOOL;
            case CHAR -> CType.Int.of(unsigned ? Type.U8 : Type.I8);
            case SHORT -> CType.Int.of(unsigned ? Type.U16 : Type.I16);
            case INT -> CType.Int.of(unsigned ? Type.U32 : Type.I32);
            case LONG -> CType.Int.of(unsigned ? Type.U64 : Type.I64);
            case FLOAT -> Types.FLOAT;
            case DOUBLE -> Types.DOUBLE;
        };
    }

    private CType named(TypeSpecifier.Named named) {
        Symbol symbol = lowering.scope().find(named.name());
        if (symbol instanceof Symbol.TypeName type) {
            return type.type();
        }
        Set<String> known = new HashSet<>(Predeclared.typeNames());
        known.addAll(List.of("int", "void", "char", "long", "unsigned", "thread", "param", "return", "else", "goto"));
        if (lowering.file.isProgram) {
            known.addAll(LibrarySource.typeNames());
        }
        String suggestion = lowering.scope().suggestion(named.name(), Symbol.TypeName.class, known);
        throw lowering.file.slips.misspelt(
                named.name(), suggestion, named.position().error("Unknown type '" + named.name() + "'." + suggestion));
    }
}
