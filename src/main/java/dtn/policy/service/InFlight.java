package dtn.policy.service;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Request coalescing ("single flight"): of identical concurrent requests the first leads, and the others follow and
 * share its answer or its refusal. Each follower holds a server thread, so only so many may wait for longer than a
 * light solve takes.
 */
@Component
final class InFlight {
    private static final long BRIEF_WAIT_MILLIS = 100;

    private final ConcurrentMap<CacheKey, CompletableFuture<Answer>> solving = new ConcurrentHashMap<>();
    private final Semaphore followers;
    private final Refusals refusals;
    private final Counter hits;

    InFlight(PoolSettings settings, Refusals refusals, MeterRegistry meters) {
        followers = new Semaphore(settings.maxFollowers());
        this.refusals = refusals;
        hits = AnswerCache.hits("in-flight", meters);
    }

    Answer once(CacheKey key, Supplier<Answer> solve) {
        CompletableFuture<Answer> mine = new CompletableFuture<>();
        CompletableFuture<Answer> leader = solving.putIfAbsent(key, mine);
        if (leader != null) {
            Answer shared = follow(leader);
            hits.increment();
            return shared.origin() == Answer.Origin.CUT_SHORT
                    ? shared
                    : new Answer(key.id(), shared.json(), Answer.Origin.CACHE);
        }
        try {
            Answer answer = solve.get();
            mine.complete(answer);
            return answer;
        } catch (RuntimeException | Error e) {
            mine.completeExceptionally(e);
            throw e;
        } finally {
            solving.remove(key);
        }
    }

    private Answer follow(CompletableFuture<Answer> leader) {
        boolean mayWait = followers.tryAcquire();
        try {
            return (mayWait ? leader : leader.copy().orTimeout(BRIEF_WAIT_MILLIS, TimeUnit.MILLISECONDS)).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw refusals.overloaded(
                    Refusals.Reason.FOLLOWERS, "Too many requests are waiting for answers that are being solved.");
        } finally {
            if (mayWait) {
                followers.release();
            }
        }
    }
}
