package dtn.policy.gateway;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Runs tasks again and again, each on a thread of its own so that a slow one holds up no other. */
final class RepeatingTasks implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    interface Task {
        void run() throws IOException, InterruptedException;
    }

    /** Runs it at once and after each pause, until it fails or this is closed. */
    void repeat(String name, Duration pause, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (true) {
                            task.run();
                            Thread.sleep(pause.toMillis());
                        }
                    } catch (IOException | InterruptedException e) {
                        failure.compareAndSet(null, e);
                    }
                },
                "gateway-" + name);
        thread.setUncaughtExceptionHandler((ended, cause) -> failure.compareAndSet(null, cause));
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    /** Throws what the first task to fail threw. */
    void check() throws IOException {
        Throwable cause = failure.get();
        if (cause != null) {
            ExceptionUtils.<RuntimeException>rethrow(cause);
        }
    }

    /** Waits for the tasks to end, even when interrupted, since they write to files that are about to be released. */
    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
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
