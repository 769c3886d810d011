package dtn.policy.web.policy;

import dtn.policy.service.Answer;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.http.HttpHeaders;

/** The headers that go with the answer of a search. */
public final class AnswerHeaders {
    private AnswerHeaders() {}

    static Map<String, String> of(String path, Answer answer, long nanos) {
        boolean hit = answer.origin() == Answer.Origin.CACHE;
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("X-Cache", hit ? "hit" : "miss");
        headers.put("Server-Timing", (hit ? "cache;dur=" : "solve;dur=") + Math.round(nanos / 1e3) / 1e3);
        if (answer.origin() == Answer.Origin.CUT_SHORT) {
            headers.put(HttpHeaders.CACHE_CONTROL, "no-store");
        } else {
            headers.put(HttpHeaders.ETAG, '"' + answer.id() + '"');
            headers.put(HttpHeaders.CONTENT_LOCATION, path + "/" + answer.id());
        }
        return headers;
    }

    /** Describes them on a route. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @ApiResponse(
            responseCode = "200",
            description =
                    "The answer. One that the clock cut short is not cached, and has no ETag or Content-Location.",
            useReturnTypeSchema = true,
            headers = {
                @Header(name = "X-Cache", description = "hit or miss.", schema = @Schema(type = "string")),
                @Header(name = "ETag", description = "The id, in quotes.", schema = @Schema(type = "string")),
                @Header(
                        name = "Content-Location",
                        description = "Where to get it again.",
                        schema = @Schema(type = "string")),
                @Header(name = "Server-Timing", description = "Milliseconds taken.", schema = @Schema(type = "string"))
            })
    public @interface Described {}
}
