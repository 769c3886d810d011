package dtn.policy.web.policy;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dtn.policy.api.network.TechnologySpec;
import dtn.policy.network.Technology;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Policies")
class TechnologyController {
    private static final List<TechnologySpec> PRESETS =
            Technology.PRESETS.stream().map(TechnologySpec::of).toList();

    @GetMapping(path = "/v1/technologies", produces = APPLICATION_JSON_VALUE)
    @Operation(summary = "List the preset technologies", description = "Costs are for a 5 kB packet and slots of 10 s.")
    List<TechnologySpec> listTechnologies() {
        return PRESETS;
    }
}
