package dev.interleave.source;

import dev.interleave.InputException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a recursive reader on a stack that is deep enough for the {@link Limits}, whatever the caller's is. */
public final class DeepStack extends Thread {
    /** Only the part that is used takes memory. */
    private static final long BYTES = 128L << 20;

    private DeepStack(Runnable task) {
        super(null, task, "interleave-compiler", BYTES);
        setDaemon(true);
    }

    /**
     * Waits for the reader even if the caller is interrupted, since the limits keep it short.
     *
     * @throws InputException if the file is past a limit, or too large for the heap
     */
    public static <T> T read(SourceFile file, Supplier<T> reader) {
        if (currentThread() instanceof DeepStack) {
            return reader.get();
        }
        try {
            return CompletableFuture.supplyAsync(reader, task -> new DeepStack(task).complete())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof LimitExceeded limit) {
                throw limit.refusal();
            } else if (e.getCause() instanceof OutOfMemoryError) {
                throw SourceFiles.tooLargeForHeap(file.name());
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void complete() {
        start();
        boolean interrupted = false;
        while (isAlive()) {
            try {
                join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            currentThread().interrupt();
        }
    }
}
