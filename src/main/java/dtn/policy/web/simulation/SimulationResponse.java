package dtn.policy.web.simulation;

import dtn.policy.service.SimulationJob;
import dtn.policy.service.SimulationService;
import dtn.policy.web.json.Doc;
import java.util.List;

@Doc("How the schemes did over the same random contacts.")
record SimulationResponse(
        @Doc("The packets simulated under each scheme.") int runs,
        @Doc("The seed that chose the contacts.") long seed,
        @Doc("In the request's order.") List<SchemeReport> schemes,

        @Doc("What a caller should know about the request or the answer.")
        List<String> warnings) {

    static SimulationResponse of(SimulationJob job, SimulationService.Result result) {
        return new SimulationResponse(
                job.runs(),
                job.seed(),
                result.schemes().stream().map(SchemeReport::of).toList(),
                result.warnings());
    }
}
