package dtn.policy.web.access;

import dtn.policy.web.problem.Problems;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationCredentialsNotFoundException;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.authentication.AuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;

/**
 * Spring Security's filter chain for {@code /v1}. The API has no sessions, cookies or roles, so the chain is one
 * filter. It never passes a request on unauthenticated: a missing key fails just as a wrong one does.
 */
final class BearerSecurity {
    private static final String SCHEME = "Bearer ";
    private static final String CLIENT = "api-client";

    private BearerSecurity() {}

    static Filter filter(ApiKeys keys) {
        AuthenticationManager manager = offered -> authenticate(keys, offered);
        var authentication = new AuthenticationFilter(manager, BearerSecurity::offeredKey);
        authentication.setSuccessHandler((request, response, client) -> {});
        authentication.setFailureHandler(BearerSecurity::refuse);

        var api = PathPatternRequestMatcher.withDefaults().matcher("/v1/**");
        var proxy = new FilterChainProxy(new DefaultSecurityFilterChain(api, authentication));
        proxy.setFirewall(pathFirewall());
        proxy.setRequestRejectedHandler((request, response, rejection) -> Problems.write(
                request,
                response,
                HttpStatus.BAD_REQUEST,
                "The path is not in its plain form. Remove any //, /./, /../, semicolon or escaped separator."));
        return proxy;
    }

    private static Authentication offeredKey(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new AuthenticationCredentialsNotFoundException(
                    "This service needs an API key. Send it in the header \"Authorization: Bearer <key>\".");
        }
        return new PreAuthenticatedAuthenticationToken(
                CLIENT, header.substring(SCHEME.length()).strip());
    }

    private static Authentication authenticate(ApiKeys keys, Authentication offered) {
        if (offered.getCredentials() instanceof String key && keys.accepts(key)) {
            return new PreAuthenticatedAuthenticationToken(CLIENT, null, List.of());
        }
        throw new BadCredentialsException("The API key is not known. Send one of the keys in DTN_API_KEYS.");
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE,
                cause instanceof BadCredentialsException ? "Bearer error=\"invalid_token\"" : "Bearer");
        Problems.write(request, response, HttpStatus.UNAUTHORIZED, String.valueOf(cause.getMessage()));
    }

    /**
     * Refuses paths that the matcher and the router could read differently, and nothing else. The other checks would
     * refuse requests that work without keys, and quote the header they refuse.
     */
    private static HttpFirewall pathFirewall() {
        var firewall = new StrictHttpFirewall();
        firewall.setUnsafeAllowAnyHttpMethod(true);
        firewall.setAllowedHeaderValues(value -> true);
        firewall.setAllowedParameterNames(name -> true);
        return firewall;
    }
}
