package dtn.policy.web.rule;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.api.Engine;
import dtn.policy.api.json.Parsed;
import dtn.policy.api.rule.RuleJob;
import dtn.policy.api.rule.RuleRequest;
import dtn.policy.api.rule.RuleResponse;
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
@RequestMapping(path = "/v1/rules", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Rules", description = "Find rules that react to what has happened to each packet.")
class RuleController {
    private static final CachedAnswers.Route<RuleResponse> ROUTE =
            new CachedAnswers.Route<>("/v1/rules", "rule", RuleJob.class);

    private final CachedAnswers answers;

    RuleController(CachedAnswers answers) {
        this.answers = answers;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Operation(
            summary =
                    "Find a rule for a mean budget or a target, with a bound over two-hop rules that learn nothing of a delivery")
    @AnswerHeaders.Described
    @Example(name = "rule", summary = "Three classes and a tight budget")
    @Example(name = "rule-target", summary = "The cheapest way to 99% delivery by bus")
    @Example(name = "rule-collars", summary = "95% delivery when 30% of transfers fail")
    @Example(name = "rule-large-file", summary = "A 2 MB file that only long contacts carry")
    Rendered<RuleResponse> solveRule(
            @RequestBody Parsed<RuleRequest> body, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return answers.solve(ROUTE, Engine.validate(body), lease);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a cached rule by its id")
    @AnswerHeaders.Described
    @ApiResponse(responseCode = "304", description = "If-None-Match has this rule's ETag.", content = @Content)
    @ApiResponse(responseCode = "404", ref = "NotFound")
    Rendered<RuleResponse> getRule(@PathVariable String id, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return answers.find(ROUTE, id, lease);
    }
}
