package dev.interleave.codegen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.LRETURN;

import dev.interleave.analysis.Facts;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Generates a thread's hidden class: a method for each step, and switches that pick one. */
final class ThreadClass {
    private static final String NAME = Bytecode.HELPERS + "$Generated";
    private static final String DISPATCH = "(" + Type.getDescriptor(PackedState.class) + "[JII)J";
    /** A switch has at most 2 to the power of this many cases, so that it is small enough to be compiled. */
    private static final int SWITCH_BITS = 8;

    /** A class has room for 65,535 constants, of which a step takes three. */
    private static final int MOST_NODES_IN_A_CLASS = 15_000;

    /** All code is generated again each time that a field widens. */
    private static final int LONG_ROUTINE = 3_000;

    private final Facts facts;
    private final Plan plan;
    private final StepGraph graph;
    private final Layout layout;
    /** The locations, and then the nodes at which a step that is too large for one method goes on. */
    private final List<Node> entries;

    private final Map<Node, Integer> continuations = new HashMap<>();
    private ClassWriter writer = new ClassWriter(0);

    private ThreadClass(Facts facts, Plan plan, StepGraph graph, Layout layout) {
        this.facts = facts;
        this.plan = plan;
        this.graph = graph;
        this.layout = layout;
        this.entries = new ArrayList<>(graph.locations());
    }

    static ThreadCode generate(Facts facts, Plan plan, StepGraph graph, Layout layout) {
        ThreadClass generator = new ThreadClass(facts, plan, graph, layout);
        boolean large = graph.nodes().size() > MOST_NODES_IN_A_CLASS
                || graph.thread().routine().finished() > LONG_ROUTINE;
        return layout.isSplit() || large ? generator.new OnDemand() : generator.define(generator::writeAllSteps);
    }

    /**
     * Most of a program's code is never run, and a very long model's fits in no class. There each step gets a class of
     * its own when it is first taken.
     */
    private final class OnDemand extends ThreadCode {
        private final AtomicReferenceArray<@Nullable ThreadCode> steps = new AtomicReferenceArray<>(
                graph.locations().size() + graph.nodes().size());

        @Override
        long run(PackedState state, long[] words, int entry, int instructions) {
            ThreadCode step = steps.get(entry);
            return (step == null ? generate(entry) : step).run(state, words, entry, instructions);
        }

        private synchronized ThreadCode generate(int entry) {
            ThreadCode step = steps.get(entry);
            if (step == null) {
                step = define(() -> {
                    writeStep(entry);
                    writeSwitch("run", entry, entry + 1, 0, only -> "step" + only);
                });
                steps.set(entry, step);
            }
            return step;
        }
    }

    private ThreadCode define(Runnable methods) {
        try {
            Class<?> generated = MethodHandles.lookup()
                    .defineHiddenClass(write(methods), true)
                    .lookupClass();
            return generated
                    .asSubclass(ThreadCode.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ClassTooLargeException | MethodTooLargeException e) {
            throw graph.thread().routine().position().error("this is too large to compile; try --engine reference");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load the code of " + graph.thread().name(), e);
        }
    }

    private byte[] write(Runnable methods) {
        writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, ACC_FINAL, NAME, null, Bytecode.HELPERS, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, Bytecode.HELPERS, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        methods.run();
        return writer.toByteArray();
    }

    private void writeAllSteps() {
        for (int entry = 0; entry < entries.size(); entry++) {
            writeStep(entry);
        }
        writeDispatch();
    }

    private void writeStep(int entry) {
        Bytecode code = method(ACC_STATIC, "step" + entry, Bytecode.STEP_DESCRIPTOR);
        StepEmitter step = new StepEmitter(code, facts, plan, graph, this::continuation);
        if (entry < graph.locations().size()) {
            step.emitLocation(entries.get(entry));
        } else {
            step.emitContinuation(entries.get(entry));
        }
        code.method.visitMaxs(0, 0);
    }

    private int continuation(Node node) {
        return continuations.computeIfAbsent(node, added -> {
            entries.add(node);
            return entries.size() - 1;
        });
    }

    private void writeDispatch() {
        int groups = ((entries.size() - 1) >> SWITCH_BITS) + 1;
        if (groups == 1) {
            writeSwitch("run", 0, entries.size(), 0, entry -> "step" + entry);
            return;
        }
        writeSwitch("run", 0, groups, SWITCH_BITS, group -> "group" + group);
        for (int group = 0; group < groups; group++) {
            int end = Math.min(entries.size(), (group + 1) << SWITCH_BITS);
            writeSwitch("group" + group, group << SWITCH_BITS, end, 0, entry -> "step" + entry);
        }
    }

    /** Switches on the entry shifted right: unshifted the cases call steps, shifted they call further switches. */
    private void writeSwitch(String name, int from, int to, int shift, IntFunction<String> callee) {
        boolean isStatic = !name.equals("run");
        int first = isStatic ? 0 : 1;
        Bytecode code = method(isStatic ? ACC_STATIC : 0, name, DISPATCH);
        Label[] cases = new Label[to - from];
        Arrays.setAll(cases, index -> new Label());
        code.local(ILOAD, first + 2);
        code.pushInt(shift);
        code.op(Opcodes.IUSHR);
        code.method.visitTableSwitchInsn(from, to - 1, cases[0], cases);
        for (int index = 0; index < cases.length; index++) {
            code.method.visitLabel(cases[index]);
            code.local(ALOAD, first);
            code.local(ALOAD, first + 1);
            if (shift != 0) {
                code.local(ILOAD, first + 2);
            }
            code.local(ILOAD, first + 3);
            code.callStatic(NAME, callee.apply(from + index), shift == 0 ? Bytecode.STEP_DESCRIPTOR : DISPATCH);
            code.op(LRETURN);
        }
        code.method.visitMaxs(0, 0);
    }

    private Bytecode method(int access, String name, String descriptor) {
        return new Bytecode(writer.visitMethod(access, name, descriptor, null, null), layout);
    }
}
