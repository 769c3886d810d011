package dtn.policy.web.rule;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.api.Engine;
import dtn.policy.api.json.Parsed;
import dtn.policy.api.plan.PlanJob;
import dtn.policy.api.plan.PlanRequest;
import dtn.policy.api.plan.PlanResponse;
import dtn.policy.web.openapi.Example;
import dtn.policy.web.policy.AnswerHeaders;
import dtn.policy.web.policy.CachedAnswers;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1/plans", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Rules")
class PlanController {
    private static final CachedAnswers.Route<PlanResponse> ROUTE =
            new CachedAnswers.Route<>("/v1/plans", "plan", PlanJob.class);

    private final CachedAnswers answers;

    PlanController(CachedAnswers answers) {
        this.answers = answers;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Operation(summary = "Share a day's energy among flows of packets, and give each a rule")
    @AnswerHeaders.Described
    @Example(name = "plan-kiosk", summary = "A kiosk with 5 Wh a day and a radio that listens at 50 mW")
    @Example(name = "plan-duty-cycle", summary = "A kiosk whose 1 Wh a day cannot pay for listening all day")
    @Example(name = "plan", summary = "Alarms, readings and photos on one small battery")
    Rendered<PlanResponse> solvePlan(
            @RequestBody Parsed<PlanRequest> body, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return answers.solve(ROUTE, Engine.validate(body), lease);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a cached plan by its id")
    @AnswerHeaders.Described
    @ApiResponse(responseCode = "304", description = "If-None-Match has this plan's ETag.", content = @Content)
    @ApiResponse(responseCode = "404", ref = "NotFound")
    Rendered<PlanResponse> getPlan(@PathVariable String id, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return answers.find(ROUTE, id, lease);
    }
}
