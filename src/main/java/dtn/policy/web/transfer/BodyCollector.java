package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.limits.TooLargeException;
import dtn.policy.api.message.Messages;
import dtn.policy.service.OverloadedException;
import dtn.policy.web.problem.Problem;
import dtn.policy.web.problem.ProblemException;
import dtn.policy.web.problem.Problems;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpStatus;

/**
 * Gathers an HTTP/1 body as it arrives, holding no thread in between, and then dispatches the request again.
 *
 * <p>A refusal is sent at once, but the rest of the body is still read and dropped. Closing a connection with unread
 * input resets it, and the client would see the reset in place of the refusal.
 */
final class BodyCollector implements ReadListener, AsyncListener {
    /** Measured: Tomcat's buffers for a request that is under way, and a small body. */
    private static final long WAITING_BYTES = 96 * 1024;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Body body;
    private final Limits limits;
    private final MemoryBudget memory;
    private final AsyncContext context;
    private final AtomicLong overdrawnBytes = new AtomicLong(WAITING_BYTES);
    private boolean refused;

    private BodyCollector(
            HttpServletRequest request, HttpServletResponse response, Body body, Limits limits, MemoryBudget memory) {
        this.request = request;
        this.response = response;
        this.body = body;
        this.limits = limits;
        this.memory = memory;
        context = request.startAsync();
        context.setTimeout(1000L * limits.maxTransferSeconds());
        context.addListener(this);
        memory.overdraw(WAITING_BYTES);
    }

    static void start(
            HttpServletRequest request, HttpServletResponse response, Body body, Limits limits, MemoryBudget memory)
            throws IOException {
        request.getInputStream().setReadListener(new BodyCollector(request, response, body, limits, memory));
    }

    /** Only drops the body, of a request whose refusal has been sent. */
    static void drain(HttpServletRequest request, HttpServletResponse response, Limits limits, MemoryBudget memory)
            throws IOException {
        Body empty = new Body(limits, new Lease(memory));
        BodyCollector collector = new BodyCollector(request, response, empty, limits, memory);
        collector.refused = true;
        request.getInputStream().setReadListener(collector);
    }

    static ProblemException tooSlow(Limits limits) {
        return new ProblemException(
                HttpStatus.REQUEST_TIMEOUT,
                "The body did not arrive within " + limits.maxTransferSeconds() + " s. Send it faster, or "
                        + Messages.raise("dtn.limits.max-transfer-seconds"));
    }

    @Override
    public void onDataAvailable() throws IOException {
        ServletInputStream input = request.getInputStream();
        try {
            while (!refused && !input.isFinished() && input.isReady()) {
                body.append(input);
            }
        } catch (TooLargeException | OverloadedException e) {
            refuse(Problems.of(e));
        }
        if (refused) {
            byte[] dropped = new byte[8192];
            while (!input.isFinished() && input.isReady()) {
                int unused = input.read(dropped);
            }
        }
    }

    @Override
    public void onAllDataRead() {
        stopWaiting();
        if (refused) {
            context.complete();
        } else {
            context.dispatch();
        }
    }

    @Override
    public void onTimeout(AsyncEvent event) throws IOException {
        if (!refused) {
            refuse(Problems.of(tooSlow(limits)));
        }
        context.complete();
    }

    /** The client left, or broke the framing of its body. Tomcat has closed the connection, so no answer can be sent. */
    @Override
    public void onError(Throwable failure) {
        body.discard();
        if (!response.isCommitted()) {
            // For the metrics, which would count a 200.
            response.setStatus(HttpStatus.BAD_REQUEST.value());
        }
        context.complete();
    }

    @Override
    public void onError(AsyncEvent event) {
        body.discard();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        stopWaiting();
        body.discard();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    private void stopWaiting() {
        memory.giveBack(overdrawnBytes.getAndSet(0));
    }

    private void refuse(Problem problem) throws IOException {
        refused = true;
        body.discard();
        Problems.write(request, response, problem);
        response.flushBuffer();
    }
}
