package dtn.policy.api.trace;

import dtn.policy.api.json.Doc;
import dtn.policy.api.simulation.SchemeReport;
import java.util.List;

@Doc("How the schemes did over the recorded contacts.")
public record ReplayResponse(
        @Doc("The packets replayed under each scheme.") long packets,

        @Doc("In the request's order. The standard error allows for packets that overlap in time.")
        List<SchemeReport> schemes,

        @Doc("What a caller should know about the file, the request or the answer.")
        List<String> warnings) {}
