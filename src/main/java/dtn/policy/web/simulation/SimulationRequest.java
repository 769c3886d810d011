package dtn.policy.web.simulation;

import static dtn.policy.web.json.Bounded.By.MAX_CLASSES;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Relaying;
import dtn.policy.service.SimulationJob;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.web.json.Bounded;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Place;
import dtn.policy.web.json.Range;
import dtn.policy.web.network.NetworkSpec;
import dtn.policy.web.network.PolicyInput;
import dtn.policy.web.network.Ranges;
import dtn.policy.web.network.RelayingSpec;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A network, and the routing schemes to compare on it.")
record SimulationRequest(
        NetworkSpec network,

        @Doc("Default: every scheme whose fields are given.") @Nullable
        List<Scheme> schemes,

        @Doc("How many packets to simulate, each over contacts of its own. Default 10,000.") @Range(min = 1) @Nullable
        Integer runs,

        @Doc("Chooses the random contacts. The same request gets the same answer. Default 1.")
        @Range(min = Double.NEGATIVE_INFINITY)
        @Nullable
        Long seed,

        @Doc(SchemeInput.THRESHOLDS) @Range @Bounded(MAX_CLASSES) @Nullable
        List<Double> thresholds,

        @Doc(PolicyInput.COPY_LIMITS) @Range @Bounded(MAX_CLASSES) @Nullable
        List<Integer> copyLimits,

        @Nullable RelayingSpec relaying,

        @Doc(SchemeInput.BUDGET_JOULES) @Range(max = Ranges.MAX_JOULES) @Nullable
        Double budgetJoules) {

    private static final int DEFAULT_RUNS = 10_000;
    private static final long DEFAULT_SEED = 1;

    SimulationJob toJob(Place at) {
        Network checked = network.toNetwork(ModelKind.EXACT, at.field("network"));
        Relaying links = relaying == null ? null : relaying.toRelaying(checked, at.field("relaying"));
        List<Scheme> chosen = schemes == null ? possibleSchemes() : schemes;
        Scenario scenario =
                new SchemeInput(chosen, thresholds, copyLimits, links, budgetJoules).toScenario(checked, at);
        return new SimulationJob(
                scenario,
                chosen,
                requireNonNullElse(runs, DEFAULT_RUNS),
                requireNonNullElse(seed, DEFAULT_SEED),
                at.warnings());
    }

    private List<Scheme> possibleSchemes() {
        return Arrays.stream(Scheme.values())
                .filter(scheme -> thresholds != null || !scheme.needsPolicy())
                .filter(scheme -> budgetJoules != null || !scheme.needsBudget())
                .toList();
    }
}
