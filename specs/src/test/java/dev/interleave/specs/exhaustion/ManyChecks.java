package dev.interleave.specs.exhaustion;

import dev.interleave.Checker;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Report;
import dev.interleave.Verdict;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a thousand checks from four threads, and prints by how much the JVM has grown, as properties. */
public final class ManyChecks {
    private static final int CALLERS = 4;
    private static final int WARM_UP = 100;
    private static final int CHECKS = 1_000;

    private record Size(long threads, long classes, long bytes) {}

    private ManyChecks() {}

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        run(0, WARM_UP);
        Size before = size();
        long unloaded = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
        run(WARM_UP, WARM_UP + CHECKS);
        Size after = size();
        System.out.println("threads=" + (after.threads - before.threads));
        System.out.println("classes=" + (after.classes - before.classes));
        System.out.println("bytes=" + (after.bytes - before.bytes));
        System.out.println(
                "unloaded=" + (ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - unloaded));
    }

    private static void run(int from, int to) throws InterruptedException, ExecutionException {
        AtomicInteger next = new AtomicInteger(from);
        List<FutureTask<Void>> shares = new ArrayList<>();
        List<Thread> callers = new ArrayList<>();
        for (int i = 0; i < CALLERS; i++) {
            shares.add(new FutureTask<>(() -> {
                for (int number = next.getAndIncrement(); number < to; number = next.getAndIncrement()) {
                    check(number);
                }
                return null;
            }));
            callers.add(new Thread(shares.get(i)));
            callers.get(i).start();
        }
        for (int i = 0; i < CALLERS; i++) {
            callers.get(i).join();
            shares.get(i).get();
        }
    }

    /** No two are the same, so that a cache would grow. Each has a level that is wide enough for a second worker. */
    private static void check(int number) {
        boolean fails = number % 3 == 0;
        String name = "x" + number;
        String body = name + " = choose(1, 300); assert(" + name + " < " + (fails ? 300 : 301 + number) + ");";
        String source = number % 10 == 0
                ? "#include <assert.h>\n#include <pthread.h>\nint " + name + "; void *f(void *a) { " + body
                        + " return a; }"
                        + " int main() { pthread_t t; pthread_create(&t, 0, f, 0); pthread_join(t, 0); }"
                : "int " + name + "; thread A { " + body + " }";
        Report report =
                Checker.check(Model.of(name + ".c", source), Options.defaults().withWorkers(2));
        if (report.verdict() != (fails ? Verdict.VIOLATED : Verdict.HOLDS)
                || !report.toJson().contains(name)) {
            throw new AssertionError(report.toText());
        }
    }

    private static Size size() {
        System.gc();
        System.gc();
        return new Size(
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
                ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum());
    }
}
