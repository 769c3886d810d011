package dtn.policy.web.json;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Lets a controller take {@code @RequestBody Parsed<SomeRequest>}. */
@Component
final class ParsedConverter extends AbstractSmartHttpMessageConverter<Parsed<?>> {
    private final JsonInput input;

    ParsedConverter(JsonInput input) {
        super(MediaType.APPLICATION_JSON);
        this.input = input;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == Parsed.class;
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return supports(type.toClass()) && canRead(mediaType);
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public Parsed<?> read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        Class<?> request = type.getGeneric().toClass();
        MediaType contentType = message.getHeaders().getContentType();
        Charset charset = contentType == null ? null : contentType.getCharset();
        // The Unicode encodings are told apart by their first bytes, which are right more often than the header.
        return charset == null || charset.name().startsWith("UTF-")
                ? input.read(message.getBody(), request)
                : input.read(new InputStreamReader(message.getBody(), charset.newDecoder()), request);
    }

    @Override
    protected void writeInternal(
            Parsed<?> value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints) {
        throw new UnsupportedOperationException("Requests are only read");
    }
}
