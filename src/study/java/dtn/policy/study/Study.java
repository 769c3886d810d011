package dtn.policy.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Redraws the figures of Basilico, Cesana and Gatti (2016) as CSV tables and plots. All but the timings of Fig. 5a are
 * the same on every run.
 *
 * <p>Arguments: the figures to draw (default: all), {@code --out=FOLDER}, and {@code --sketch} for small samples.
 */
public final class Study {
    private static final String OUT_OPTION = "--out=";
    private static final String SKETCH_OPTION = "--sketch";

    private Study() {}

    public static void main(String[] args) {
        try {
            run(List.of(args));
        } catch (BadArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    static void run(List<String> args) {
        boolean sketch = args.contains(SKETCH_OPTION);
        Path folder = Path.of(args.stream()
                .filter(arg -> arg.startsWith(OUT_OPTION))
                .map(arg -> arg.substring(OUT_OPTION.length()))
                .findFirst()
                .orElse(sketch ? "target/study" : "docs/study"));
        Map<String, Consumer<Output>> figures = figures(sketch ? Effort.SKETCH : Effort.FULL);
        List<String> wanted = args.stream()
                .filter(arg -> !arg.startsWith(OUT_OPTION) && !arg.equals(SKETCH_OPTION))
                .toList();
        for (String name : wanted) {
            if (!figures.containsKey(name)) {
                throw new BadArgumentException("Unknown argument \"" + name + "\". Give any of the figures "
                        + figures.keySet() + ", " + OUT_OPTION + "FOLDER or " + SKETCH_OPTION + ".");
            }
        }
        Output output = new Output(folder);
        for (String name : wanted.isEmpty() ? figures.keySet() : wanted) {
            figures.get(name).accept(output);
        }
    }

    private static Map<String, Consumer<Output>> figures(Effort effort) {
        QualityFigures quality = new QualityFigures(new Sweep(effort));
        Map<String, Consumer<Output>> figures = new LinkedHashMap<>();
        figures.put("1", QualityFigures::claimedRatio);
        figures.put("2", output -> HopFigure.draw(output, effort));
        figures.put("3", quality::byParameter);
        figures.put("4", quality::byResolution);
        figures.put("5a", output -> TimingFigure.draw(output, effort));
        figures.put("5b", PolicyFigures::deliveryByDeadline);
        figures.put("5c", PolicyFigures::deliveryByTimeout);
        figures.put("6a", PolicyFigures::thresholdsByBudget);
        figures.put("6b", PolicyFigures::thresholdsByTimeout);
        figures.put("6c", output -> SchemeFigure.draw(output, effort));
        figures.put("rules", output -> RuleGaps.draw(output, effort));
        figures.put("fluid", output -> FluidFigure.draw(output, effort));
        return figures;
    }

    static final class BadArgumentException extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadArgumentException(String message) {
            super(message);
        }
    }
}
