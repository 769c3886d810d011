package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.NotDoableException;
import dtn.policy.model.RelayClass;
import dtn.policy.simulation.Scheme;
import dtn.policy.simulation.SchemeResult;
import dtn.policy.simulation.Simulator;
import java.util.List;
import org.springframework.stereotype.Service;

/** Compares routing schemes over random contacts. */
@Service
public final class SimulationService {
    /** A look-up of a pair's contacts takes about a fifth of a step of {@link Admission}. */
    private static final double STEPS_PER_LOOKUP = 0.2;

    private final Admission admission;
    private final SimulationLimits limits;

    /** One result for each scheme of the job, in their order. */
    public record Result(List<SchemeResult> schemes, List<String> warnings) {}

    SimulationService(Admission admission, SimulationLimits limits) {
        this.admission = admission;
        this.limits = limits;
    }

    public Result simulate(SimulationJob job) {
        checkNodes(job.scenario().network());
        double work = Simulator.work(job.scenario(), job.schemes(), job.runs());
        checkWork(work, job.runs());
        List<SchemeResult> results = admission.run(
                STEPS_PER_LOOKUP * work, () -> Simulator.run(job.scenario(), job.schemes(), job.runs(), job.seed()));
        return new Result(results, warnings(job));
    }

    private void checkNodes(Network network) {
        long nodes = network.classes().stream().mapToLong(RelayClass::nodes).sum();
        if (nodes > limits.maxSimulationNodes()) {
            throw new NotDoableException("The network has " + nodes + " relays, and a simulation may have "
                    + limits.maxSimulationNodes() + ". Score the policy with /v1/evaluations instead, or "
                    + Words.raise("dtn.limits.max-simulation-nodes"));
        }
    }

    private void checkWork(double work, int runs) {
        if (work > limits.maxSimulationWork()) {
            long fitting = (long) (limits.maxSimulationWork() / work * runs);
            throw new NotDoableException("The simulation would look up about " + Words.rounded(work)
                    + " contacts, and the limit is " + Words.number(limits.maxSimulationWork()) + ". Ask for "
                    + (fitting > 0 ? "at most " + fitting + " runs" : "fewer nodes") + " or fewer schemes, or "
                    + Words.raise("dtn.limits.max-simulation-work"));
        }
    }

    private static List<String> warnings(SimulationJob job) {
        Network network = job.scenario().network();
        List<String> warnings = NetworkWarnings.of(network, ModelKind.EXACT);
        warnings.addAll(job.notes());
        if (job.schemes().contains(Scheme.DIRECT) && network.directContactRatePerSecond() == 0) {
            warnings.add("The direct scheme cannot deliver: source and sink never meet unless the network gives a"
                    + " directContactRatePerSecond.");
        }
        return warnings;
    }
}
