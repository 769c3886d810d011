package dtn.policy.web.trace;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.MULTIPART_FORM_DATA_VALUE;

import dtn.policy.service.TraceService;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.trace.fit.Fit;
import dtn.policy.trace.read.Reading;
import dtn.policy.trace.replay.Replay;
import dtn.policy.trace.replay.Setup;
import dtn.policy.trace.replay.Traffic;
import dtn.policy.web.json.JsonOutput;
import dtn.policy.web.simulation.SchemeReport;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
    private final TraceService traces;

    TraceController(Upload upload, TraceService traces) {
        this.upload = upload;
        this.traces = traces;
    }

    private record Checked<T extends Parts>(T request, Casting casting) {}

    @PostMapping("/summary")
    @Operation(summary = "See what a contact log holds")
    @TraceForm(request = SummaryRequest.class, example = "summary", requestIsRequired = false)
    Rendered<SummaryResponse> summarizeTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        ReadingSpec reading = upload.request(http, SummaryRequest.class)
                .validate((request, at) -> request)
                .reading();
        return new Rendered<>(JsonOutput.bytes(upload.withTrace(http, reading, SummaryResponse::of)), lease);
    }

    @PostMapping("/fit")
    @Operation(summary = "Fit a network to a contact log")
    @TraceForm(request = FitRequest.class, example = "fit")
    Rendered<FitResponse> fitTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        Checked<FitRequest> checked = upload.request(http, FitRequest.class)
                .validate((request, at) -> new Checked<>(request, new Casting(request, at)));
        FitResponse response =
                upload.withTrace(http, checked.request.reading(), reading -> fit(reading, checked.casting));
        return new Rendered<>(JsonOutput.bytes(response), lease);
    }

    @PostMapping("/replay")
    @Operation(summary = "Run routing schemes over a contact log")
    @TraceForm(request = ReplayRequest.class, example = "replay")
    Rendered<ReplayResponse> replayTrace(
            @Parameter(hidden = true) MultipartHttpServletRequest http, @RequestAttribute(Lease.ATTRIBUTE) Lease lease)
            throws IOException, ServletException {
        Checked<ReplayRequest> checked = upload.request(http, ReplayRequest.class)
                .validate((request, at) -> {
                    Casting casting = new Casting(request, at);
                    request.toScenario(casting.outline, at);
                    return new Checked<>(request, casting);
                });
        ReplayResponse response =
                upload.withTrace(http, checked.request.reading(), reading -> replay(reading, checked));
        return new Rendered<>(JsonOutput.bytes(response), lease);
    }

    private FitResponse fit(Reading reading, Casting casting) {
        Fit fit = traces.fit(casting.on(reading.trace()));
        List<String> warnings = warnings(reading, casting);
        warnings.addAll(fit.warnings());
        return FitResponse.of(fit, warnings);
    }

    private ReplayResponse replay(Reading reading, Checked<ReplayRequest> checked) {
        Setup setup = checked.casting.on(reading.trace());
        List<String> warnings = warnings(reading, checked.casting);
        List<Scheme> schemes = checked.request.chosenSchemes();
        Scenario scenario = checked.request.toScenario(setup.network(), checked.casting.at);
        Traffic traffic = setup.packetsEvery(checked.request.packetEverySeconds());
        if (Replay.isShort(traffic, setup.deadlineSeconds())) {
            warnings.add(
                    "The packets are born within so few deadlines that the standard error is only a rough, high guess.");
        }
        if (schemes.contains(Scheme.DIRECT) && !setup.cast().directContacts()) {
            warnings.add("The direct scheme cannot deliver unless countDirectContacts is true.");
        }
        List<SchemeReport> reports = traces.replay(reading.trace(), traffic, scenario, schemes).stream()
                .map(SchemeReport::of)
                .toList();
        return new ReplayResponse((long) traffic.packets(), reports, warnings);
    }

    private static List<String> warnings(Reading reading, Casting casting) {
        List<String> warnings = new ArrayList<>(reading.warnings());
        warnings.addAll(casting.at.warnings());
        return warnings;
    }
}
