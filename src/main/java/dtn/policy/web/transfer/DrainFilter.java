package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Drops the rest of a body that was refused unread, such as an upload or one with no API key, without holding a thread.
 * Tomcat would wait for it on the request's thread, so a few hundred such clients that stall would stop the service.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class DrainFilter extends OncePerRequestFilter {
    private final Limits limits;
    private final MemoryBudget memory;
    private final Http2Bodies http2;

    DrainFilter(Limits limits, MemoryBudget memory, Http2Bodies http2) {
        this.http2 = http2;
        this.limits = limits;
        this.memory = memory;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        boolean refused = response.getStatus() >= 400 && response.getContentType() != null;
        if (refused
                && !request.isAsyncStarted()
                && TransferFilter.hasBody(request)
                && !request.getInputStream().isFinished()) {
            if (!Http2Bodies.carry(request)) {
                response.flushBuffer();
                BodyCollector.drain(request, response, limits, memory);
            } else if (response.getStatus() != HttpServletResponse.SC_REQUEST_TIMEOUT) {
                http2.drain(request);
            }
        }
    }
}
