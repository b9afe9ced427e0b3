package dev.interleave.search;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one check. The caller is worker 0; the others start when there is first enough to do. An executor
 * allocates to hand a failure back, so with the heap full it could leave the caller waiting for ever. This does not.
 */
public final class Crew implements AutoCloseable {
    /** Those of worker 0 stay empty. */
    private final @Nullable Thread[] threads;

    private final @Nullable IntConsumer[] tasks;

    private final Object lock = new Object();
    private int busy;
    private boolean closed;
    private @Nullable Throwable failure;
    private volatile boolean holdsInterrupt;

    public Crew(int size) {
        threads = new Thread[size];
        tasks = new IntConsumer[size];
    }

    public int size() {
        return threads.length;
    }

    /** Runs a task for each of the first {@code count} workers, waits for them all, and passes on what one threw. */
    public void run(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
            return;
        }
        hire(count);
        synchronized (lock) {
            Arrays.fill(tasks, 1, count, task);
            busy = count;
            lock.notifyAll();
        }
        perform(task, 0);
        Throwable thrown = awaitAll();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    /** Applies a function to each item, some side by side, and hands on the results before it begins with the next. */
    public <T, R> void forEach(List<T> items, int atOnce, Function<T, R> work, Consumer<R> inOrder) {
        for (int first = 0; first < items.size(); first += atOnce) {
            List<T> batch = items.subList(first, Math.min(items.size(), first + atOnce));
            AtomicReferenceArray<R> results = new AtomicReferenceArray<>(batch.size());
            run(batch.size(), worker -> results.set(worker, work.apply(batch.get(worker))));
            IntStream.range(0, batch.size()).mapToObj(results::get).forEach(inOrder);
        }
    }

    private void hire(int count) {
        for (int worker = 1; worker < count; worker++) {
            if (threads[worker] == null) {
                int number = worker;
                Thread thread = new Thread(() -> serve(number), "interleave-worker");
                thread.setDaemon(true);
                thread.start();
                threads[worker] = thread;
            }
        }
    }

    private void serve(int worker) {
        while (performNext(worker)) {
            // Each task has a call of its own, so that an idle worker keeps no search alive.
        }
    }

    private boolean performNext(int worker) {
        IntConsumer task;
        synchronized (lock) {
            while (tasks[worker] == null && !closed) {
                pause();
            }
            task = tasks[worker];
            tasks[worker] = null;
        }
        if (task != null) {
            perform(task, worker);
        }
        return task != null;
    }

    private void perform(IntConsumer task, int worker) {
        Throwable thrown = null;
        try {
            task.accept(worker);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        synchronized (lock) {
            // A lack of memory is survived, so it must not hide a fault.
            if (thrown != null && (failure == null || failure instanceof OutOfMemoryError)) {
                failure = thrown;
            }
            if (--busy == 0) {
                lock.notifyAll();
            }
        }
    }

    /** Whether the caller was interrupted while it waits for the others. Waiting clears its flag until they are done. */
    boolean holdsInterrupt() {
        return holdsInterrupt;
    }

    private @Nullable Throwable awaitAll() {
        synchronized (lock) {
            while (busy > 0) {
                if (pause()) {
                    holdsInterrupt = true;
                }
            }
            if (holdsInterrupt) {
                Thread.currentThread().interrupt();
                holdsInterrupt = false;
            }
            Throwable thrown = failure;
            failure = null;
            return thrown;
        }
    }

    /** Waits for news, and says whether that was an interrupt. With the heap full, one arrives as an error. */
    @SuppressWarnings("WaitNotInLoop")
    private boolean pause() {
        try {
            lock.wait();
            return false;
        } catch (InterruptedException | OutOfMemoryError e) {
            return true;
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            lock.notifyAll();
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread != null && thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
