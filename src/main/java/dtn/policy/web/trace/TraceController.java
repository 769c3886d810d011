package dtn.policy.web.trace;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.MULTIPART_FORM_DATA_VALUE;

import dtn.policy.api.learning.LearningRequest;
import dtn.policy.api.learning.LearningResponse;
import dtn.policy.api.trace.FitRequest;
import dtn.policy.api.trace.FitResponse;
import dtn.policy.api.trace.ReplayRequest;
import dtn.policy.api.trace.ReplayResponse;
import dtn.policy.api.trace.SummaryRequest;
import dtn.policy.api.trace.SummaryResponse;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import java.io.IOException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;

@RestController
@RequestMapping(path = "/v1/traces", consumes = MULTIPART_FORM_DATA_VALUE, produces = APPLICATION_JSON_VALUE)
@Tag(
        name = "Traces",
        description = "Work on a contact log. Nothing is stored. The examples are for examples/traces/contacts.csv.")
class TraceController {
    private final Upload upload;

    TraceController(Upload upload) {
        this.upload = upload;
    }

    @PostMapping("/summary")
    @Operation(summary = "See what a contact log holds")
    @TraceForm(request = SummaryRequest.class, example = "summary", requestIsRequired = false)
    Rendered<SummaryResponse> summarizeTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        return Rendered.of(upload.answer(http, SummaryRequest.class), lease);
    }

    @PostMapping("/rule")
    @Operation(summary = "Learn a forwarding rule from a contact log")
    @TraceForm(request = LearningRequest.class, example = "rule")
    Rendered<LearningResponse> learnRule(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        return Rendered.of(upload.answer(http, LearningRequest.class), lease);
    }

    @PostMapping("/fit")
    @Operation(summary = "Fit a network to a contact log")
    @TraceForm(request = FitRequest.class, example = "fit")
    Rendered<FitResponse> fitTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        return Rendered.of(upload.answer(http, FitRequest.class), lease);
    }

    @PostMapping("/replay")
    @Operation(summary = "Run routing schemes over a contact log")
    @TraceForm(request = ReplayRequest.class, example = "replay")
    Rendered<ReplayResponse> replayTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        return Rendered.of(upload.answer(http, ReplayRequest.class), lease);
    }
}
