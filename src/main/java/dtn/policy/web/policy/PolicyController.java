package dtn.policy.web.policy;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.service.Answer;
import dtn.policy.service.PolicyJob;
import dtn.policy.service.PolicyService;
import dtn.policy.web.json.Parsed;
import dtn.policy.web.openapi.Example;
import dtn.policy.web.problem.ProblemException;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1/policies", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Policies", description = "Choose a policy, or score your own.")
class PolicyController {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");

    private final PolicyService policies;

    PolicyController(PolicyService policies) {
        this.policies = policies;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Operation(summary = "Choose the best policy for a budget, or the cheapest for a target")
    @AnswerHeaders.Described
    @Example(name = "policy", summary = "Three classes that move in a disc")
    @Example(name = "policy-rates", summary = "Measured contact rates and a radio of your own")
    @Example(name = "policy-hard", summary = "A budget that no packet may exceed")
    @Example(name = "policy-target", summary = "The cheapest way to 95% delivery")
    @Example(name = "policy-hard-target", summary = "The lowest worst case for 95% delivery")
    @Example(name = "policy-paper", summary = "The published model and greedy algorithm")
    @Example(name = "policy-relaying", summary = "Up to three hops")
    Rendered<PolicyResponse> solvePolicy(
            @RequestBody Parsed<PolicyRequest> body, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        PolicyJob job = body.validate(PolicyRequest::toJob);
        return reply(() -> policies.answer(job), lease);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a cached policy by its id")
    @AnswerHeaders.Described
    @ApiResponse(responseCode = "304", description = "If-None-Match has this policy's ETag.", content = @Content)
    @ApiResponse(responseCode = "404", ref = "NotFound")
    Rendered<PolicyResponse> getPolicy(@PathVariable String id, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        return reply(() -> find(id), lease);
    }

    private Answer find(String id) {
        Optional<Answer> cached = ID.matcher(id).matches() ? policies.find(id) : Optional.empty();
        return cached.orElseThrow(() -> new ProblemException(
                HttpStatus.NOT_FOUND,
                "No policy with this id is cached. Post the request to /v1/policies again: it gives the same answer."));
    }

    private static Rendered<PolicyResponse> reply(Supplier<Answer> source, Lease lease) {
        long start = System.nanoTime();
        Answer answer = source.get();
        return new Rendered<PolicyResponse>(answer.json(), lease)
                .withHeaders(AnswerHeaders.of(answer, System.nanoTime() - start));
    }
}
