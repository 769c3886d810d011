package dtn.policy.service.redis;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dtn.policy.service.SharedCache;
import dtn.policy.service.redis.RedisMetrics.Outcome;
import io.lettuce.core.SetArgs;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Answers in Redis, where every fault is a miss.
 *
 * <p>A read waits for the timeout at most. Redis replies in order, so while a read is overdue the next would wait too,
 * and is skipped: a batch of a thousand pays for a frozen Redis once. A write never waits, and the bytes of unconfirmed
 * writes are bounded, so a frozen Redis cannot fill the memory.
 */
final class RedisCache implements SharedCache {
    /** The version is that of the {@link ChecksummedEntry}. The id itself changes with the solver's version. */
    private static final String KEY_PREFIX = "dtn-policy:v1:";

    /** Bounds the unconfirmed writes, and so the longest value that is worth reading. */
    private static final int MAX_BYTES = 16 << 20;

    private final RedisLink link;
    private final Duration timeout;
    private final Duration expiry;
    private final RedisMetrics metrics;
    private final Semaphore writableBytes = new Semaphore(MAX_BYTES);
    private volatile Future<?> overdueRead = CompletableFuture.completedFuture(null);

    RedisCache(RedisLink link, Duration timeout, Duration expiry, RedisMetrics metrics) {
        this.link = link;
        this.timeout = timeout;
        this.expiry = expiry;
        this.metrics = metrics;
    }

    @Override
    public Optional<byte[]> get(String id) {
        var commands = link.commands();
        if (commands.isEmpty() || !overdueRead.isDone()) {
            return missed(Outcome.SKIPPED);
        }
        try {
            byte[] value = await(commands.get().getrange(key(id), 0, MAX_BYTES - 1));
            if (value == null || value.length == 0) {
                return missed(Outcome.MISS);
            }
            Optional<byte[]> answer = ChecksummedEntry.open(id, value);
            metrics.read(answer.isPresent() ? Outcome.HIT : Outcome.CORRUPT);
            return answer;
        } catch (TimeoutException e) {
            return missed(Outcome.TIMEOUT);
        } catch (ExecutionException | RuntimeException e) {
            return missed(Outcome.ERROR);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return missed(Outcome.SKIPPED);
        }
    }

    @Override
    public void put(String id, byte[] json) {
        var commands = link.commands();
        int bytes = ChecksummedEntry.sealedBytes(json);
        if (commands.isEmpty() || !writableBytes.tryAcquire(bytes)) {
            metrics.wrote(Outcome.SKIPPED);
            return;
        }
        try {
            var unused = commands.get()
                    .set(key(id), ChecksummedEntry.seal(id, json), SetArgs.Builder.px(expiry))
                    .whenComplete((reply, failure) -> written(bytes, failure == null ? Outcome.STORED : Outcome.ERROR));
        } catch (RuntimeException e) {
            written(bytes, Outcome.ERROR);
        }
    }

    private byte[] await(Future<byte[]> reply) throws ExecutionException, InterruptedException, TimeoutException {
        try {
            return reply.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            overdueRead = reply;
            throw e;
        }
    }

    private Optional<byte[]> missed(Outcome outcome) {
        metrics.read(outcome);
        return Optional.empty();
    }

    private void written(int bytes, Outcome outcome) {
        writableBytes.release(bytes);
        metrics.wrote(outcome);
    }

    private static byte[] key(String id) {
        return (KEY_PREFIX + id).getBytes(US_ASCII);
    }
}
