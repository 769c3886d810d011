package dtn.policy.trace.fit;

import dtn.policy.model.ContactRates;
import dtn.policy.model.Deadline;
import dtn.policy.model.Exponentials;
import dtn.policy.model.Network;
import dtn.policy.model.RelayClass;
import dtn.policy.trace.replay.Cast;
import dtn.policy.trace.replay.Setup;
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

    Network fit(Setup setup) {
        List<ContactCounts> counts = ContactCounts.of(setup);
        Calibration.Weights kept = Calibration.Weights.DEFAULT;
        return switch (this) {
            case COUNTED -> withRates(setup, c -> counts.get(c).rates());
            case SHARE_MET -> shareMet(setup);
            case DELIVERY_ONLY -> Fit.calibrate(setup, counts, new Calibration.Weights(0, kept.mixes()), Deadline.NONE);
            case EACH_CLASS -> Fit.calibrate(setup, counts, new Calibration.Weights(kept.copies(), 0), Deadline.NONE);
            case KEPT -> Fit.calibrate(setup, counts, kept, Deadline.NONE);
        };
    }

    private static Network shareMet(Setup setup) {
        Cast cast = setup.cast();
        List<Integer> sinks = IntStream.range(0, cast.nodeCount())
                .filter(cast::isSink)
                .boxed()
                .toList();
        List<List<Integer>> classes = IntStream.range(0, cast.classCount())
                .mapToObj(c -> boxed(cast.relaysOf(c)))
                .toList();
        Cast reversed = new Cast(cast.nodeCount(), sinks, boxed(cast.sources()), classes, false);
        double[] withSource = ratesOfShareMet(setup);
        double[] withSink = ratesOfShareMet(new Setup(setup.trace(), reversed, setup.network(), setup.span()));
        return withRates(setup, c -> new ContactRates(withSource[c], withSink[c], 0));
    }

    private static double[] ratesOfShareMet(Setup setup) {
        Observations seen = new Observations(setup, Fit.traffic(setup), Deadline.NONE);
        return IntStream.range(0, setup.cast().classCount())
                .mapToDouble(c ->
                        Math.min(seen.copies(c, Probes.RUNGS - 1) / setup.cast().meanRelays(c), 0.9999))
                .map(share -> Exponentials.minusLogMiss(share) / setup.deadlineSeconds())
                .toArray();
    }

    private static Network withRates(Setup setup, IntFunction<ContactRates> rates) {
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
