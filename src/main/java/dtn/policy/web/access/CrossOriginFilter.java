package dtn.policy.web.access;

import dtn.policy.api.message.Messages;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.CorsFilter;

/**
 * Lets pages of the listed origins call the service (CORS). A request from any other origin is served without the
 * headers that a browser needs to show it. Spring's filter would refuse it, and with it the service's own pages behind
 * a proxy that hides their origin.
 */
final class CrossOriginFilter extends HttpFilter {
    private static final Pattern ORIGIN = Pattern.compile("\\*|[a-zA-Z][\\w+.-]*://[^/?#*@\\s]+/?");

    private final CorsConfiguration allowed = new CorsConfiguration().applyPermitDefaultValues();
    private final Filter cors = new CorsFilter(request -> allowed);

    CrossOriginFilter(List<String> origins) {
        for (String origin : origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new IllegalArgumentException("DTN_CORS_ALLOWED_ORIGINS has " + Messages.quote(origin)
                        + ". Give origins such as https://example.org:8443, with no path, or * for all.");
            }
        }
        allowed.setAllowedOrigins(origins);
        allowed.setExposedHeaders(List.of("*"));
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (CorsUtils.isPreFlightRequest(request)
                || allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) != null) {
            cors.doFilter(request, response, chain);
        } else {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
            chain.doFilter(request, response);
        }
    }
}
