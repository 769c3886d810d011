package dtn.policy.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Takes a proxy's X-Forwarded-Prefix for the context path, so that every link has the prefix. Links carry no host, so
 * unlike Spring's ForwardedHeaderFilter it need trust no other header. A value that is no plain path is passed over.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class ForwardedPrefixFilter extends OncePerRequestFilter {
    private static final Pattern PATH = Pattern.compile("(/[\\w~-][\\w.~-]*){1,32}");

    /** The end of one proxy's prefix, before the next proxy's or at the end. */
    private static final Pattern SEPARATOR = Pattern.compile("/?(, *|$)");

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String header = request.getHeader("X-Forwarded-Prefix");
        String prefix = header == null ? "" : SEPARATOR.matcher(header).replaceAll("");
        chain.doFilter(PATH.matcher(prefix).matches() ? under(prefix, request) : request, response);
    }

    private static HttpServletRequest under(String prefix, HttpServletRequest request) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getContextPath() {
                return prefix;
            }

            @Override
            public String getRequestURI() {
                return prefix
                        + super.getRequestURI().substring(super.getContextPath().length());
            }

            @Override
            public StringBuffer getRequestURL() {
                StringBuffer url = super.getRequestURL();
                return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
            }
        };
    }
}
