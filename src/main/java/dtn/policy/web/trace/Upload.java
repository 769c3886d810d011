package dtn.policy.web.trace;

import dtn.policy.service.Limits;
import dtn.policy.service.TooLargeException;
import dtn.policy.service.TraceService;
import dtn.policy.service.TraceSettings;
import dtn.policy.service.Words;
import dtn.policy.trace.read.BadTraceException;
import dtn.policy.trace.read.Reading;
import dtn.policy.web.json.InvalidInputException;
import dtn.policy.web.json.JsonInput;
import dtn.policy.web.json.Parsed;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/**
 * The two parts of an upload, each sent as a file or as a field, with any content type or none. Tomcat spools large
 * ones to disk, and deletes them when the request ends, however it ends.
 */
@Component
final class Upload {
    private static final List<String> NAMES = List.of("trace", "request");

    private final JsonInput json;
    private final TraceService traces;
    private final TraceSettings settings;
    private final Limits limits;

    Upload(JsonInput json, TraceService traces, TraceSettings settings, Limits limits) {
        this.json = json;
        this.traces = traces;
        this.settings = settings;
        this.limits = limits;
    }

    /** The part {@code request}. If it is absent or empty, that is a request without fields. */
    <T> Parsed<T> request(MultipartHttpServletRequest http, Class<T> type) throws IOException, ServletException {
        checkParts(http);
        Part part = http.getPart("request");
        if (part == null || part.getSize() == 0) {
            return json.read("{}".getBytes(StandardCharsets.UTF_8), type);
        }
        if (part.getSize() > limits.maxBodySize().toBytes()) {
            throw new TooLargeException(
                    "The part request is larger than " + limits.maxBodySize().toBytes()
                            + " bytes. Send the log as the part trace, or " + Words.raise("dtn.limits.max-body-size"));
        }
        return json.read(part.getInputStream(), type);
    }

    /** Reads the part {@code trace} and uses it. Call {@link #request} first. */
    <T> T withTrace(MultipartHttpServletRequest http, @Nullable ReadingSpec reading, Function<Reading, T> use)
            throws IOException, ServletException {
        Part part = http.getPart("trace");
        try {
            return traces.with(part::getInputStream, ReadingSpec.toOptions(reading), use);
        } catch (BadTraceException bad) {
            throw new InvalidInputException("/trace", String.valueOf(bad.getMessage()));
        }
    }

    private void checkParts(MultipartHttpServletRequest http) throws IOException, ServletException {
        try {
            http.getFileMap();
        } catch (MaxUploadSizeExceededException e) {
            throw new TooLargeException(
                    "The upload is too large. A part sent as a form field may have 2 MB: send it as a file, as curl -F trace=@log does. A file may have "
                            + settings.maxTraceSize().toBytes() + " bytes: send a part of it, or "
                            + Words.raise("dtn.limits.max-trace-size"));
        }
        Set<String> seen = new HashSet<>();
        for (Part part : http.getParts()) {
            if (!NAMES.contains(part.getName()) || !seen.add(part.getName())) {
                throw new InvalidInputException(
                        "",
                        "The part " + Words.quote(part.getName())
                                + " is unknown or repeated. Send the log as trace, and all settings as JSON in request.");
            }
        }
        if (!seen.contains("trace")) {
            throw new InvalidInputException(
                    "/trace", "The part trace is missing. Send the log in it, as curl -F trace=@log does.");
        }
    }
}
