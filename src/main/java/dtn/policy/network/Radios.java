package dtn.policy.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The technologies that a network's classes use, numbered in order of first use. Names identify them. */
public final class Radios {
    private final List<Technology> technologies = new ArrayList<>();
    private final int[] radioOfClass;
    private final int[][] classesOfRadio;

    public Radios(Network network) {
        List<RelayClass> classes = network.classes();
        Map<String, Integer> numbers = new HashMap<>(2 * classes.size());
        radioOfClass = new int[classes.size()];
        int[] sizes = new int[classes.size()];
        for (int c = 0; c < radioOfClass.length; c++) {
            Technology technology = classes.get(c).technology();
            Integer known = numbers.putIfAbsent(technology.name(), technologies.size());
            radioOfClass[c] = known == null ? technologies.size() : known;
            if (known == null) {
                technologies.add(technology);
            }
            sizes[radioOfClass[c]]++;
        }
        classesOfRadio = new int[technologies.size()][];
        for (int radio = 0; radio < classesOfRadio.length; radio++) {
            classesOfRadio[radio] = new int[sizes[radio]];
        }
        for (int c = radioOfClass.length - 1; c >= 0; c--) {
            classesOfRadio[radioOfClass[c]][--sizes[radioOfClass[c]]] = c;
        }
    }

    public int count() {
        return technologies.size();
    }

    public Technology technology(int radio) {
        return technologies.get(radio);
    }

    public int radioOf(int classIndex) {
        return radioOfClass[classIndex];
    }

    /** The classes on a radio, ascending. The array is shared: do not change it. */
    public int[] classesOn(int radio) {
        return classesOfRadio[radio];
    }
}
