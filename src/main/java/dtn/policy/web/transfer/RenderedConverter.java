package dtn.policy.web.transfer;

import dtn.policy.model.Deadline;
import dtn.policy.service.Limits;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Sends a {@link Rendered} answer, and gives up on a client that takes too long to read it. */
@Component
final class RenderedConverter extends AbstractHttpMessageConverter<Rendered<?>> {
    private static final int STEP_BYTES = 16_384;

    private final Limits limits;

    RenderedConverter(Limits limits) {
        super(MediaType.APPLICATION_JSON);
        this.limits = limits;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == Rendered.class;
    }

    @Override
    protected boolean canRead(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Long getContentLength(Rendered<?> answer, @Nullable MediaType contentType) {
        return answer.length();
    }

    @Override
    protected void writeInternal(Rendered<?> answer, HttpOutputMessage message) throws IOException {
        Deadline deadline = Deadline.after(limits.maxTransferSeconds());
        OutputStream output = message.getBody();
        for (byte[] part : answer.parts) {
            for (int start = 0; start < part.length; start += STEP_BYTES) {
                if (deadline.passed()) {
                    throw new IOException("The client reads too slowly");
                }
                output.write(part, start, Math.min(STEP_BYTES, part.length - start));
            }
        }
    }

    @Override
    protected Rendered<?> readInternal(Class<? extends Rendered<?>> type, HttpInputMessage message) {
        throw new UnsupportedOperationException("Answers are only written");
    }
}
