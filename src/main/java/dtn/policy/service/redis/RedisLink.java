package dtn.policy.service.redis;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lettuce.core.ClientOptions;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.RedisReadOnlyException;
import io.lettuce.core.RedisURI;
import io.lettuce.core.SetArgs;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.resource.ClientResources;
import io.netty.resolver.DefaultAddressResolverGroup;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The one connection to Redis. A thread of its own opens it, probes it twice a second and replaces it when a probe
 * fails, so no request ever waits for a connection. Lettuce's reconnection is off: it does not cover a Redis that is
 * absent at start, nor one that keeps the connection open and stops answering.
 *
 * <p>A probe reads and writes. A Redis that refuses only writes is still read, but does not count as up. If it has
 * become a replica, the connection is made again every few seconds, since its name may lead to the new primary.
 */
final class RedisLink implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(RedisLink.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long PROBE_EVERY_MILLIS = 500;
    private static final byte[] PROBE_KEY = (RedisCache.KEY_PREFIX + "probe").getBytes(US_ASCII);

    /** Writes count as refused for this many probes after a refusal, so one that comes and goes is logged once. */
    private static final int PROBES_AFTER_REFUSAL = 4;

    private static final int PROBES_PER_REPLICA_CONNECTION = 10;

    private final ClientResources resources;
    private final RedisClient client;
    private final ScheduledExecutorService prober =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("redis-probe-"));
    private final CountDownLatch firstProbe = new CountDownLatch(1);
    private volatile @Nullable StatefulRedisConnection<byte[], byte[]> connection;
    private volatile boolean answering;
    private final AtomicInteger probesUntilWritable = new AtomicInteger();
    private int probesOfReplica;

    RedisLink(RedisURI uri) {
        // The JDK's resolver forgets an address in 30 s. Netty's keeps it as long as DNS says: 10 minutes in Docker.
        resources = ClientResources.builder()
                .addressResolverGroup(DefaultAddressResolverGroup.INSTANCE)
                .build();
        uri.setTimeout(PATIENCE);
        client = RedisClient.create(resources, uri);
        client.setOptions(ClientOptions.builder()
                .autoReconnect(false)
                // A command stays pending, and counted as such, until it is answered or the probe closes the link.
                .timeoutOptions(TimeoutOptions.create())
                .disconnectedBehavior(ClientOptions.DisconnectedBehavior.REJECT_COMMANDS)
                .socketOptions(SocketOptions.builder().connectTimeout(PATIENCE).build())
                .build());
    }

    /** Starts probing, and gives a healthy Redis the time to be there for the first request. */
    void start() throws InterruptedException {
        var unused = prober.scheduleWithFixedDelay(this::probe, 0, PROBE_EVERY_MILLIS, TimeUnit.MILLISECONDS);
        if (!firstProbe.await(2 * PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
            log.info("Starting while the connection to Redis is still being made");
        }
    }

    /** The commands, or nothing while Redis is down. */
    Optional<RedisAsyncCommands<byte[], byte[]>> commands() {
        var current = connection;
        return answering && current != null && current.isOpen() ? Optional.of(current.async()) : Optional.empty();
    }

    boolean isUp() {
        return commands().isPresent() && probesUntilWritable.get() == 0;
    }

    void writeRefused(RedisCommandExecutionException refusal) {
        if (probesUntilWritable.getAndSet(PROBES_AFTER_REFUSAL) == 0) {
            log.warn("Redis refuses writes, so new answers are not shared: {}", refusal.getMessage());
        }
    }

    private void probe() {
        var current = connection;
        try {
            if (current == null || probesOfReplica == PROBES_PER_REPLICA_CONNECTION) {
                var previous = current;
                probesOfReplica = 0;
                current = client.connect(ByteArrayCodec.INSTANCE);
                connection = current;
                discard(previous);
            }
            // A read, unlike PING, also shows that reading is allowed, and loads the code that requests will run.
            current.sync().getrange(PROBE_KEY, 0, 0);
            probeWriting(current);
            if (!answering && probesUntilWritable.get() == 0) {
                log.info("The shared cache in Redis is available");
            }
            answering = true;
        } catch (RuntimeException failure) {
            if ((answering || firstProbe.getCount() > 0) && !prober.isShutdown()) {
                log.warn(
                        "Redis is unavailable, so answers are not shared until it is back: {}",
                        NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
            }
            answering = false;
            connection = null;
            discard(current);
        } finally {
            firstProbe.countDown();
        }
    }

    private void probeWriting(StatefulRedisConnection<byte[], byte[]> current) {
        try {
            current.sync().set(PROBE_KEY, PROBE_KEY, SetArgs.Builder.px(PATIENCE));
            if (probesUntilWritable.getAndUpdate(left -> Math.max(0, left - 1)) == 1) {
                log.info("Redis takes writes again");
            }
        } catch (RedisCommandExecutionException refusal) {
            writeRefused(refusal);
            probesOfReplica += refusal instanceof RedisReadOnlyException ? 1 : 0;
        }
    }

    /** On shutdown the client closes it. */
    private void discard(@Nullable StatefulRedisConnection<byte[], byte[]> old) {
        if (old != null && !prober.isShutdown()) {
            var unused = old.closeAsync();
        }
    }

    @Override
    public void close() {
        prober.shutdownNow();
        client.shutdown();
        resources.shutdown(0, PATIENCE.toMillis(), TimeUnit.MILLISECONDS).awaitUninterruptibly();
    }
}
