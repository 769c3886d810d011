package dtn.policy.web.problem;

import dtn.policy.api.json.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Replaces Tomcat's HTML error page, for requests that never reach Spring MVC, such as one with a malformed path. */
public final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        HttpStatus status =
                Objects.requireNonNullElse(HttpStatus.resolve(response.getStatus()), HttpStatus.BAD_REQUEST);
        String detail = status == HttpStatus.INTERNAL_SERVER_ERROR
                ? Problems.INTERNAL_FAULT
                : "The server cannot take this request. Check its method, path, headers and framing.";
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(JsonOutput.MAPPER.writeValueAsString(Problem.of(status, detail)));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            getContainer().getLogger().debug("The client left before its error was sent", e);
        }
    }
}
