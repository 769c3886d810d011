package dtn.policy.web.policy;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.api.Engine;
import dtn.policy.api.json.Parsed;
import dtn.policy.api.policy.EvaluationRequest;
import dtn.policy.api.policy.EvaluationResponse;
import dtn.policy.service.JobService;
import dtn.policy.web.openapi.Example;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Policies")
class EvaluationController {
    private final JobService jobs;

    EvaluationController(JobService jobs) {
        this.jobs = jobs;
    }

    @PostMapping(path = "/v1/evaluations", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    @Operation(summary = "Score a policy of your own")
    @Example(name = "evaluation", summary = "Thresholds for three classes")
    @Example(name = "evaluation-copy-limits", summary = "At most five copies")
    Rendered<EvaluationResponse> evaluatePolicy(
            @RequestBody Parsed<EvaluationRequest> body, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return Rendered.of(jobs.answer(Engine.validate(body)), lease);
    }
}
