package dtn.policy.api.simulation;

import dtn.policy.api.job.Job;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.LossyLinks;
import dtn.policy.api.network.NetworkWarnings;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.simulation.SchemeResult;
import dtn.policy.simulation.Simulator;
import java.util.List;

/**
 * Compares routing schemes over random contacts.
 *
 * @param notes warnings from validation
 */
record SimulationJob(Scenario scenario, List<Scheme> schemes, int runs, long seed, List<String> notes)
        implements Job<SimulationResponse> {
    /** A look-up of a pair's contacts takes about a fifth of a step of {@link Job#work}. */
    private static final double STEPS_PER_LOOKUP = 0.2;

    @Override
    public double work(Limits limits) {
        long nodes = scenario.network().classes().stream()
                .mapToLong(RelayClass::nodes)
                .sum();
        if (nodes > limits.maxSimulationNodes()) {
            throw new NotDoableException("The network has " + nodes + " relays, and a simulation may have "
                    + limits.maxSimulationNodes() + ". Score the policy with /v1/evaluations instead, or "
                    + Messages.raise("dtn.limits.max-simulation-nodes"));
        }
        LossyLinks.checkContactLengths(scenario.network());
        SchemeInput.checkLossyRelaying(scenario, schemes);
        double lookups = Simulator.work(scenario, schemes, runs);
        if (lookups > limits.maxSimulationWork()) {
            long fitting = (long) (limits.maxSimulationWork() / lookups * runs);
            throw new NotDoableException("The simulation would look up about " + Messages.rounded(lookups)
                    + " contacts, and the limit is " + Messages.number(limits.maxSimulationWork()) + ". Ask for "
                    + (fitting > 0 ? "at most " + fitting + " runs" : "fewer nodes") + " or fewer schemes, or "
                    + Messages.raise("dtn.limits.max-simulation-work"));
        }
        return STEPS_PER_LOOKUP * lookups;
    }

    @Override
    public SimulationResponse run(Limits limits, TimeLimit timeLimit) {
        List<SchemeResult> results = Simulator.run(scenario, schemes, runs, seed, timeLimit);
        return new SimulationResponse(
                runs, seed, results.stream().map(SchemeReport::of).toList(), warnings());
    }

    @Override
    public String lessWork() {
        return "fewer runs, nodes or schemes";
    }

    private List<String> warnings() {
        Network network = scenario.network();
        List<String> warnings = NetworkWarnings.of(network, ModelKind.EXACT);
        warnings.addAll(notes);
        if (schemes.contains(Scheme.DIRECT) && network.directContactRatePerSecond() == 0) {
            warnings.add("The direct scheme cannot deliver: source and sink never meet unless the network gives a"
                    + " directContactRatePerSecond.");
        }
        return warnings;
    }
}
