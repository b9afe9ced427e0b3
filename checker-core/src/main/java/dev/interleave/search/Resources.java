package dev.interleave.search;

import dev.interleave.SearchControl;
import dev.interleave.SearchProgress;
import java.time.Duration;
import java.util.Optional;

/** The time that one check may use, and its line to the thread that asked for it. */
public final class Resources {
    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Optional<Duration> timeout;
    private final SearchControl control;
    private Duration lastReport = Duration.ZERO;

    public Resources(Optional<Duration> timeout) {
        this(timeout, SearchControl.silent());
    }

    public Resources(Optional<Duration> timeout, SearchControl control) {
        this.timeout = timeout;
        this.control = control;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** Why the check has to stop, if it has. Any worker may ask. */
    public Optional<Limit> expiry() {
        if (control.isCancelled() || caller.isInterrupted()) {
            return Optional.of(Limit.INTERRUPT);
        }
        return timeout.isPresent() && elapsed().compareTo(timeout.get()) > 0
                ? Optional.of(Limit.TIME)
                : Optional.empty();
    }

    boolean awaitsReport() {
        return control.listener().isPresent() && elapsed().minus(lastReport).compareTo(control.interval()) >= 0;
    }

    void report(SearchProgress progress) {
        control.listener().orElseThrow().accept(progress);
        lastReport = elapsed();
    }
}
