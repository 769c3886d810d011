package dtn.policy.web.transfer;

import dtn.policy.api.json.JsonInput;
import dtn.policy.api.json.Parsed;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.ParameterizedType;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Lets a route that consumes JSON take {@code @RequestBody Parsed<SomeRequest>}. */
public final class ParsedResolver implements HandlerMethodArgumentResolver {
    private final JsonInput input;

    public ParsedResolver(JsonInput input) {
        this.input = input;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Parsed.class;
    }

    @Override
    public Parsed<?> resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer view,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        Class<?> type =
                (Class<?>) ((ParameterizedType) parameter.getGenericParameterType()).getActualTypeArguments()[0];
        HttpServletRequest http = ((ServletWebRequest) request).getRequest();
        Charset charset = MediaType.parseMediaType(http.getContentType()).getCharset();
        // The Unicode encodings are told apart by their first bytes, which are right more often than the header.
        return charset == null || charset.name().startsWith("UTF-")
                ? input.read(http.getInputStream(), type)
                : input.read(new InputStreamReader(http.getInputStream(), charset.newDecoder()), type);
    }
}
