package dtn.policy.web.transfer;

import dtn.policy.web.problem.ProblemException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Sets the headers of a {@link Rendered} answer, and applies If-Match and If-None-Match to a GET as RFC 9110 orders in
 * section 13.2.2. Spring's own check passes over {@code *} and If-Match there.
 */
@ControllerAdvice
final class ConditionalGet implements ResponseBodyAdvice<Rendered<?>> {
    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == RenderedConverter.class;
    }

    @Override
    public @Nullable Rendered<?> beforeBodyWrite(
            @Nullable Rendered<?> answer,
            MethodParameter returned,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        String etag = Objects.requireNonNull(answer).headers.get(HttpHeaders.ETAG);
        boolean get = !request.getMethod().equals(HttpMethod.POST);
        List<String> ifMatch = request.getHeaders().getOrEmpty(HttpHeaders.IF_MATCH);
        if (get && !ifMatch.isEmpty() && !matches(ifMatch, etag, true)) {
            throw new ProblemException(
                    HttpStatus.PRECONDITION_FAILED, "The answer has none of the ETags in If-Match. Drop that header.");
        }
        answer.headers.forEach(response.getHeaders()::set);
        if (get && matches(request.getHeaders().getOrEmpty(HttpHeaders.IF_NONE_MATCH), etag, false)) {
            response.setStatusCode(HttpStatus.NOT_MODIFIED);
            response.close();
            return null;
        }
        return answer;
    }

    private static boolean matches(List<String> conditions, @Nullable String etag, boolean strong) {
        return conditions.stream()
                .flatMap(condition -> ETag.parse(condition).stream())
                .anyMatch(tag -> tag.isWildcard() || (etag != null && tag.compare(ETag.create(etag), strong)));
    }
}
