package dtn.policy.learning.fit;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.evaluation.replay.ReplaySetup;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ways of turning a trace into rates that were tried. The service uses the last. */
enum Estimator {
    COUNTED("Contacts per second"),
    SHARE_MET("Share of relays met within a deadline"),
    DELIVERY_ONLY("Least squares on delivery alone"),
    EACH_CLASS("The same with copies, each class alone"),
    KEPT("The same with copies, classes together (used)");

    private final String label;

    Estimator(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    Network fit(ReplaySetup setup) {
        List<ContactCounts> counts = ContactCounts.of(setup);
        Calibration.Weights kept = Calibration.Weights.DEFAULT;
        return switch (this) {
            case COUNTED -> withRates(setup, c -> counts.get(c).rates());
            case SHARE_MET -> shareMet(setup);
            case DELIVERY_ONLY ->
                Fit.calibrate(setup, counts, new Calibration.Weights(0, kept.mixes()), TimeLimit.NONE);
            case EACH_CLASS -> Fit.calibrate(setup, counts, new Calibration.Weights(kept.copies(), 0), TimeLimit.NONE);
            case KEPT -> Fit.calibrate(setup, counts, kept, TimeLimit.NONE);
        };
    }

    private static Network shareMet(ReplaySetup setup) {
        NodeRoles roles = setup.roles();
        List<Integer> sinks = IntStream.range(0, roles.nodeCount())
                .filter(roles::isSink)
                .boxed()
                .toList();
        List<List<Integer>> classes = IntStream.range(0, roles.classCount())
                .mapToObj(c -> boxed(roles.relaysOf(c)))
                .toList();
        NodeRoles reversed = new NodeRoles(roles.nodeCount(), sinks, boxed(roles.sources()), classes, false);
        double[] withSource = ratesOfShareMet(setup);
        double[] withSink = ratesOfShareMet(new ReplaySetup(setup.trace(), reversed, setup.network(), setup.span()));
        return withRates(setup, c -> new ContactRates(withSource[c], withSink[c], 0));
    }

    private static double[] ratesOfShareMet(ReplaySetup setup) {
        Observations seen = new Observations(setup, Fit.traffic(setup), TimeLimit.NONE);
        return IntStream.range(0, setup.roles().classCount())
                .mapToDouble(c -> Math.min(
                        seen.copies(c, Probes.RUNGS - 1) / setup.roles().meanRelays(c), 0.9999))
                .map(share -> Exponentials.minusLogMiss(share) / setup.deadlineSeconds())
                .toArray();
    }

    private static Network withRates(ReplaySetup setup, IntFunction<ContactRates> rates) {
        List<RelayClass> classes = setup.network().classes();
        return setup.network()
                .withClasses(IntStream.range(0, classes.size())
                        .mapToObj(c -> ClassModel.of(setup, c).with(rates.apply(c)))
                        .toList());
    }

    private static List<Integer> boxed(int[] nodes) {
        return IntStream.of(nodes).boxed().toList();
    }
}
