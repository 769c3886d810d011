package dtn.policy.api.simulation;

import dtn.policy.api.json.Doc;
import java.util.List;

@Doc("How the schemes did over the same random contacts.")
public record SimulationResponse(
        @Doc("The packets simulated under each scheme.") int runs,
        @Doc("The seed that chose the contacts.") long seed,
        @Doc("In the request's order.") List<SchemeReport> schemes,

        @Doc("What a caller should know about the request or the answer.")
        List<String> warnings) {}
