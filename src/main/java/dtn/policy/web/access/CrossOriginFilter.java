package dtn.policy.web.access;

import dtn.policy.api.message.Messages;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.IDN;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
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

    private static final Pattern WEB_ORIGIN = Pattern.compile("(https?)://(.+?)(?::0*(\\d*))?/?");

    private final CorsConfiguration allowed = new CorsConfiguration().applyPermitDefaultValues();
    private final Filter cors = new CorsFilter(request -> allowed);

    CrossOriginFilter(List<String> origins) {
        for (String origin : origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new IllegalArgumentException("DTN_CORS_ALLOWED_ORIGINS has " + Messages.quote(origin)
                        + ". Give origins such as https://example.org:8443, with no path, or * for all.");
            }
        }
        allowed.setAllowedOrigins(
                origins.stream().map(CrossOriginFilter::asBrowsersSendIt).toList());
        allowed.setExposedHeaders(List.of("*"));
    }

    /** Origins are compared as text. A browser leaves out the scheme's usual port, and spells a host in ASCII. */
    static String asBrowsersSendIt(String origin) {
        Matcher parts = WEB_ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return origin;
        }
        String scheme = parts.group(1);
        String port = Objects.requireNonNullElse(parts.group(3), "");
        boolean usual = port.isEmpty() || port.equals(scheme.equals("https") ? "443" : "80");
        return scheme + "://" + IDN.toASCII(parts.group(2), IDN.ALLOW_UNASSIGNED) + (usual ? "" : ":" + port);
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
