package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.service.Refusals;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.catalina.connector.Connector;
import org.apache.commons.io.function.IOSupplier;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/**
 * Reads the bodies of HTTP/2 requests on their own threads, a bounded number at once.
 *
 * <p>A {@link BodyCollector} will not do. Once Tomcat has reset a stream, as it does when a body ends before its
 * declared length, it delivers no further event to an asynchronous request, not even the timeout. The request would
 * keep its memory for good, and a graceful shutdown would wait for it.
 */
@Component
final class Http2Bodies implements TomcatConnectorCustomizer {
    /** Most bodies hold their thread for an instant, unlike uploads. */
    private static final long READERS_PER_UPLOAD = 4;

    private final Limits limits;
    private final Refusals refusals;
    private final Semaphore readers;

    Http2Bodies(Limits limits, Refusals refusals) {
        this.limits = limits;
        this.refusals = refusals;
        readers = new Semaphore((int) Math.min(Integer.MAX_VALUE, READERS_PER_UPLOAD * limits.maxUploads()));
    }

    static boolean carry(HttpServletRequest request) {
        return request.getProtocol().startsWith("HTTP/2");
    }

    @Override
    public void customize(Connector connector) {
        for (var protocol : connector.findUpgradeProtocols()) {
            if (protocol instanceof Http2Protocol http2) {
                http2.setStreamReadTimeout(1000L * limits.maxTransferSeconds());
            }
        }
    }

    void read(HttpServletRequest request, Body body) {
        if (!readers.tryAcquire()) {
            throw refusals.overloaded(Refusals.Reason.UPLOADS, "Too many HTTP/2 bodies are still arriving.");
        }
        if (!readInTime(() -> body.append(request.getInputStream()))) {
            throw BodyCollector.tooSlow(limits);
        }
    }

    /** Drops the rest of a refused body. Some clients show no answer that comes while they are still sending. */
    void drain(HttpServletRequest request) {
        byte[] dropped = new byte[8192];
        if (readers.tryAcquire()) {
            readInTime(() -> request.getInputStream().read(dropped) >= 0);
        }
    }

    /** Repeats a read until it says false, then releases the reader's permit. False if the body never ended. */
    private boolean readInTime(IOSupplier<Boolean> read) {
        TimeLimit timeLimit = TimeLimit.after(limits.maxTransferSeconds());
        try {
            while (read.get()) {
                if (timeLimit.passed()) {
                    return false;
                }
            }
            return true;
        } catch (IOException stalledOrLeft) {
            return false;
        } finally {
            readers.release();
        }
    }
}
