package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import dtn.policy.numerics.TimeLimit;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Sends a {@link Rendered} answer, and gives up on a client that takes too long to read it. */
public final class RenderedSender implements HandlerMethodReturnValueHandler {
    private static final int STEP_BYTES = 16_384;

    private final Limits limits;

    public RenderedSender(Limits limits) {
        this.limits = limits;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getParameterType() == Rendered.class;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returnType, ModelAndViewContainer view, NativeWebRequest request)
            throws IOException {
        view.setRequestHandled(true);
        Rendered<?> answer = (Rendered<?>) Objects.requireNonNull(value);
        ServletWebRequest exchange = (ServletWebRequest) request;
        HttpServletResponse response = Objects.requireNonNull(exchange.getResponse());
        answer.headers.forEach(response::setHeader);
        String etag = answer.headers.get(HttpHeaders.ETAG);
        if (etag == null || exchange.getHttpMethod().equals(HttpMethod.POST) || !exchange.checkNotModified(etag)) {
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.setContentLengthLong(answer.length());
            write(answer, response.getOutputStream());
        }
    }

    void write(Rendered<?> answer, OutputStream output) throws IOException {
        TimeLimit timeLimit = TimeLimit.after(limits.maxTransferSeconds());
        for (byte[] part : answer.parts) {
            for (int start = 0; start < part.length; start += STEP_BYTES) {
                if (timeLimit.passed()) {
                    throw new IOException("The client reads too slowly");
                }
                output.write(part, start, Math.min(STEP_BYTES, part.length - start));
            }
        }
        output.flush();
    }
}
