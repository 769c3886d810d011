package dtn.policy.cli;

import java.io.PrintStream;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Shows on a terminal what is going on and for how long, once that is more than a second. Closing wipes the line. */
final class Progress implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final PrintStream err;
    private final String activity;
    private int seconds;
    private int shownLength;

    Progress(Terminal terminal, String activity) {
        err = terminal.err();
        this.activity = activity;
        if (terminal.interactive()) {
            var unused = timer.scheduleAtFixedRate(this::tick, 1, 1, TimeUnit.SECONDS);
        }
    }

    private synchronized void tick() {
        if (!timer.isShutdown()) {
            String line = activity + "... " + ++seconds + " s";
            shownLength = line.length();
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        if (shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
        }
    }
}
