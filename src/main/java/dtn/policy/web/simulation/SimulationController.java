package dtn.policy.web.simulation;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.service.SimulationJob;
import dtn.policy.service.SimulationService;
import dtn.policy.web.json.JsonOutput;
import dtn.policy.web.json.Parsed;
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
@Tag(name = "Simulations")
class SimulationController {
    private final SimulationService simulations;

    SimulationController(SimulationService simulations) {
        this.simulations = simulations;
    }

    @PostMapping(path = "/v1/simulations", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    @Operation(summary = "Compare routing schemes by simulation")
    @Example(name = "simulation", summary = "A threshold policy against five other schemes")
    Rendered<SimulationResponse> simulate(
            @RequestBody Parsed<SimulationRequest> body, @RequestAttribute(Lease.ATTRIBUTE) Lease lease) {
        SimulationJob job = body.validate(SimulationRequest::toJob);
        return new Rendered<>(JsonOutput.bytes(SimulationResponse.of(job, simulations.simulate(job))), lease);
    }
}
