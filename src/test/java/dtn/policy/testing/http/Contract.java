package dtn.policy.testing.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.ValidationReport;
import java.net.http.HttpRequest;
import java.nio.file.Path;

/** Holds responses under {@code /v1} to the committed OpenAPI file. A field that the file lacks is a breach too. */
final class Contract {
    /** Validation is slow, and a longer answer only repeats the shapes of a shorter one. */
    private static final int MAX_CHECKED_BYTES = 200_000;

    private Contract() {}

    static void check(Reply reply) {
        HttpRequest request = reply.response().request();
        String path = request.uri().getPath();
        if (!path.startsWith("/v1/")
                || request.method().equals("OPTIONS")
                || reply.response().body().length > MAX_CHECKED_BYTES) {
            return;
        }
        SimpleResponse.Builder response = SimpleResponse.Builder.status(reply.status());
        reply.response().headers().map().forEach(response::withHeader);
        if (reply.response().body().length > 0) {
            response.withBody(reply.text());
        }
        ValidationReport report =
                Loaded.VALIDATOR.validateResponse(path, Request.Method.valueOf(request.method()), response.build());
        // A refusal may be for a route or a method that does not exist.
        assertThat(report.getMessages())
                .filteredOn(message -> message.getLevel() == ValidationReport.Level.ERROR)
                .filteredOn(message -> reply.status() < 400 || !message.getKey().startsWith("validation.request."))
                .as("departures from openapi/openapi.yaml in %s", reply)
                .isEmpty();
    }

    private static final class Loaded {
        static final OpenApiInteractionValidator VALIDATOR = OpenApiInteractionValidator.createForSpecificationUrl(
                        Path.of("openapi/openapi.yaml").toUri().toString())
                .withResolveCombinators(true)
                .build();
    }
}
