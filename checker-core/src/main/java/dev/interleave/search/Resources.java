package dev.interleave.search;

import dev.interleave.SearchControl;
import dev.interleave.SearchProgress;
import java.time.Duration;
import java.util.Optional;

/** The time that one check may use, and its line to the thread that asked for it. */
public final class Resources {
    private static final Duration OVERTIME = Duration.ofSeconds(2);

    /** Enough to drop a hopeful plan, keep more values, and drop the hopeful plan of that search too. */
    private static final int MOST_OVERTIMES = 3;

    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Optional<Duration> timeout;
    private final SearchControl control;
    private Duration lastReport = Duration.ZERO;
    private volatile Duration overtimeEnds = Duration.ZERO;
    private int overtimes;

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
        if (isInOvertime()) {
            return Optional.empty();
        } else if (control.isCancelled() || caller.isInterrupted()) {
            return Optional.of(Limit.INTERRUPT);
        }
        return timeout.isPresent() && elapsed().compareTo(timeout.get()) > 0
                ? Optional.of(Limit.TIME)
                : Optional.empty();
    }

    /** Lets a check that has to stop search a little longer, to confirm what it suspects. */
    public void allowOvertime() {
        if (expiry().isPresent() && overtimes++ < MOST_OVERTIMES) {
            overtimeEnds = elapsed().plus(OVERTIME);
        }
    }

    public void endOvertime() {
        overtimeEnds = Duration.ZERO;
    }

    boolean isInOvertime() {
        return !overtimeEnds.isZero() && elapsed().compareTo(overtimeEnds) < 0;
    }

    boolean awaitsReport() {
        return control.listener().isPresent() && elapsed().minus(lastReport).compareTo(control.interval()) >= 0;
    }

    void report(SearchProgress progress) {
        control.listener().orElseThrow().accept(progress);
        lastReport = elapsed();
    }
}
