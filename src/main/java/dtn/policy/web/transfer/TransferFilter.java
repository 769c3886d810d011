package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.limits.TooLargeException;
import dtn.policy.api.message.Messages;
import dtn.policy.service.OverloadedException;
import dtn.policy.service.Refusals;
import dtn.policy.web.problem.ProblemException;
import dtn.policy.web.problem.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPInputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets a request reach its controller only when its whole body is in memory, unpacked and within the limits.
 *
 * <p>A small body has usually arrived with its headers, and goes straight on. Any other is left to a
 * {@link BodyCollector}, so that clients that stall use up no threads, and comes through here a second time. Uploads
 * and {@link Http2Bodies} are the exceptions: they are read on the request's thread, so their number is limited instead.
 */
@Component
final class TransferFilter extends OncePerRequestFilter {
    private static final String COLLECTED_BODY = "dtn.body";

    private final Limits limits;
    private final MemoryBudget memory;
    private final Refusals refusals;
    private final Http2Bodies http2;
    private final Semaphore uploads;

    TransferFilter(Limits limits, MemoryBudget memory, Refusals refusals, Http2Bodies http2) {
        this.http2 = http2;
        this.limits = limits;
        this.memory = memory;
        this.refusals = refusals;
        uploads = new Semaphore(limits.maxUploads());
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Lease lease = request.getAttribute(Lease.ATTRIBUTE) instanceof Lease earlier ? earlier : new Lease(memory);
        request.setAttribute(Lease.ATTRIBUTE, lease);
        try (lease) {
            route(request, response, chain, lease);
        } catch (TooLargeException | OverloadedException | ProblemException refusal) {
            Problems.write(request, response, Problems.of(refusal));
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response, FilterChain chain, Lease lease)
            throws IOException, ServletException {
        if (request.getAttribute(COLLECTED_BODY) instanceof Body collected) {
            chain.doFilter(withBody(request, response, collected, lease), response);
        } else if (!hasBody(request)) {
            chain.doFilter(request, response);
        } else if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            upload(request, response, chain);
        } else if (request.getContentLengthLong() > limits.maxBodyBytes()) {
            throw limits.bodyTooLarge();
        } else {
            Body body = new Body(limits, lease);
            if (takeIfArrived(request, body)) {
                chain.doFilter(withBody(request, response, body, lease), response);
            } else if (Http2Bodies.carry(request)) {
                http2.read(request, body);
                chain.doFilter(withBody(request, response, body, lease), response);
            } else {
                request.setAttribute(COLLECTED_BODY, body);
                BodyCollector.start(request, response, body, limits, memory);
            }
        }
    }

    /** Takes what has arrived of a small body of known length, without blocking, and says whether that was all. */
    private static boolean takeIfArrived(HttpServletRequest request, Body body) throws IOException {
        long length = request.getContentLengthLong();
        if (length < 0 || length > Lease.FREE_BODY_BYTES) {
            return false;
        }
        ServletInputStream input = request.getInputStream();
        // Tomcat's available() tells only whether there is anything, not how much.
        while (!input.isFinished() && input.available() > 0) {
            body.append(input);
        }
        return input.isFinished();
    }

    /** HTTP/2 need not announce a body in any header, so a POST of unknown length counts as having one. */
    static boolean hasBody(HttpServletRequest request) {
        long length = request.getContentLengthLong();
        return length >= 0
                ? length > 0
                : request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null
                        || request.getMethod().equals("POST");
    }

    private void upload(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!uploads.tryAcquire()) {
            throw refusals.overloaded(
                    Refusals.Reason.UPLOADS, "The service is taking " + limits.maxUploads() + " uploads already.");
        }
        try {
            chain.doFilter(request, response);
        } finally {
            uploads.release();
        }
    }

    private HttpServletRequest withBody(
            HttpServletRequest request, HttpServletResponse response, Body received, Lease lease) {
        List<String> codings = Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)).stream()
                .flatMap(header -> Arrays.stream(StringUtils.tokenizeToStringArray(header, ",")))
                .filter(coding -> !coding.equalsIgnoreCase("identity"))
                .toList();
        Body body = codings.isEmpty() ? received : unpack(received, String.join(", ", codings), response, lease);
        return new HttpServletRequestWrapper(request) {
            @Override
            public ServletInputStream getInputStream() {
                return body;
            }
        };
    }

    private Body unpack(Body packed, String encoding, HttpServletResponse response, Lease lease) {
        if (!encoding.matches("(?i)(x-)?gzip")) {
            response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "The service cannot unpack " + Messages.quote(encoding)
                            + ". Send Content-Encoding: gzip, or a plain body without that header.");
        }
        Body unpacked = new Body(limits, lease);
        try (InputStream gzip = new GZIPInputStream(packed)) {
            unpacked.appendAll(gzip);
        } catch (IOException e) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "The body is not complete gzip data. Pack it again, or drop the Content-Encoding header.");
        }
        return unpacked;
    }
}
