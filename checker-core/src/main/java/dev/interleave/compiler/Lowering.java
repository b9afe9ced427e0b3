package dev.interleave.compiler;

import dev.interleave.InputException;
import dev.interleave.machine.Instruction;
import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import java.util.List;
import java.util.function.Consumer;

/** The state of lowering one routine, and the parts that do the work. They call each other as the grammar does. */
final class Lowering {
    private enum Purpose {
        SURVEY,
        THREAD,
        OBSERVER
    }

    final FileContext file;
    final Code code = new Code();
    final Exits exits = new Exits(code);
    final Locals locals;
    final Conversions conversions;
    final Accesses accesses;
    final Operators operators;
    final TypeResolver types;
    final Constants constants;
    final Expressions expressions;
    final Places places;
    final Assignments assignments;
    final Conditions conditions;
    final Calls calls;
    final PointerCalls pointerCalls;
    final Inliner inliner;
    final SharedBodies sharedBodies;
    final Allocations allocations;
    final Declarations declarations;
    final Initializers initializers;
    final Statements statements;
    final Jumps jumps;
    final Sections sections;

    private final Purpose purpose;
    private Scope scope;
    private Frame frame = Frame.ofThread();
    private int depth;

    private Lowering(FileContext file, Purpose purpose) {
        this.file = file;
        this.purpose = purpose;
        scope = file.scope;
        locals = new Locals(file, code, exits);
        conversions = new Conversions(file, code);
        accesses = new Accesses(file, code, conversions);
        operators = new Operators(code, conversions);
        types = new TypeResolver(this);
        constants = new Constants(this);
        expressions = new Expressions(this);
        places = new Places(this);
        assignments = new Assignments(this);
        conditions = new Conditions(this);
        calls = new Calls(this);
        pointerCalls = new PointerCalls(this);
        inliner = new Inliner(this);
        sharedBodies = new SharedBodies(this);
        allocations = new Allocations(this);
        initializers = new Initializers(this);
        declarations = new Declarations(this);
        statements = new Statements(this);
        jumps = new Jumps(this);
        sections = new Sections(this);
    }

    static Lowering of(FileContext file) {
        return new Lowering(file, Purpose.THREAD);
    }

    /** A lowering of an invariant or a final condition. */
    static Lowering observer(FileContext file) {
        return new Lowering(file, Purpose.OBSERVER);
    }

    /** A lowering whose code is not kept, and which inlines nothing. See {@link LocalUsage}. */
    static Lowering survey(FileContext file) {
        return new Lowering(file, Purpose.SURVEY);
    }

    /** Whether what is emitted now will be thrown away, so that calls need not be followed. */
    boolean discardsCode() {
        return isSurvey() || code.isOnTrial();
    }

    boolean isSurvey() {
        return purpose == Purpose.SURVEY;
    }

    /** An observer sees into every monitor, and a survey cannot know whether only observers call a function. */
    boolean seesInto(Monitor monitor) {
        return monitor.equals(frame.monitor())
                || purpose == Purpose.OBSERVER
                || (isSurvey() && frame.toCaller() != null);
    }

    /** Ends the routine, and gives its instructions. */
    List<Instruction> finish(Position end) {
        sharedBodies.append(end);
        List<Instruction> instructions = code.finish(end);
        file.countInstructions(instructions.size(), end);
        return instructions;
    }

    Scope scope() {
        return scope;
    }

    Frame frame() {
        return frame;
    }

    /** Lowers a block. Afterwards its names are gone, its registers are free and its memory is cleared. */
    void inScope(Position end, Runnable body) {
        Scope outer = scope;
        Exits.Point start = exits.here();
        int mark = code.mark();
        scope = new Scope(outer);
        body.run();
        exits.closeBriefTo(start, end);
        code.release(mark);
        scope = outer;
    }

    /** Lowers the body of a thread or function, which sees the globals and its monitor, and has labels of its own. */
    void inFrame(Frame inner, Runnable body) {
        Monitor monitor = inner.monitor();
        within(inner, new Scope(monitor == null ? file.scope : monitor.scope()), body);
    }

    /** The same for a function of the library, which sees nothing of the file. */
    void inLibraryFrame(Frame inner, Runnable body) {
        within(inner, new Scope(file.library.scope), body);
    }

    /** Lowers a declaration of the library. */
    void inLibrary(Runnable body) {
        within(Frame.ofThread(), file.library.scope, body);
    }

    /** Lowers the declarations of a monitor's members. */
    void inMonitor(Monitor monitor, Runnable body) {
        within(Frame.ofMembers(monitor), monitor.scope(), body);
    }

    private void within(Frame inner, Scope innerScope, Runnable body) {
        Frame outerFrame = frame;
        Scope outerScope = scope;
        frame = inner;
        scope = innerScope;
        body.run();
        jumps.resolveGotos();
        frame = outerFrame;
        scope = outerScope;
    }

    /** Lowers something; if it has an error, returns to the scope and the blocks of before, and recovers from there. */
    void attempt(Runnable body, Consumer<InputException> recovery) {
        Scope outerScope = scope;
        Frame outerFrame = frame;
        int outerDepth = depth;
        int mark = code.mark();
        int breaks = frame.breaks.size();
        int continues = frame.continues.size();
        Exits.Point point = exits.here();
        try {
            body.run();
        } catch (InputException error) {
            scope = outerScope;
            frame = outerFrame;
            depth = outerDepth;
            code.release(mark);
            exits.abandonTo(point);
            while (frame.breaks.size() > breaks) {
                frame.breaks.pop();
            }
            while (frame.continues.size() > continues) {
                frame.continues.pop();
            }
            recovery.accept(error);
        }
    }

    /** Notes an error of a model. A function is lowered once for each call, so the same one can come again. */
    void report(InputException error) {
        file.errors.addOnce(error);
    }

    /** Every recursive step passes here, so that inlining can exhaust neither the stack nor the user's patience. */
    void descend(Position position) {
        code.grow(position);
        if (++depth > Limits.INLINED_NESTING) {
            throw position.beyond(
                    Limits.INLINED_NESTING, "With its calls inlined, this is nested more than %s levels deep.");
        }
    }

    void ascend() {
        depth--;
    }
}
