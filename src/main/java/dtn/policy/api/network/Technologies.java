package dtn.policy.api.network;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.api.message.Names;
import dtn.policy.network.Technology;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The technologies that a request's classes may name, in any letter case: the presets, and the request's own. */
public final class Technologies {
    private static final Technology STAND_IN = new Technology("", 0, 0, OptionalDouble.of(Double.NaN));

    private final Map<String, Technology> byKey = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private boolean namesAreKnown;

    /** {@code at} is the place of the list. */
    public Technologies(@Nullable List<TechnologySpec> own, ValidationContext at) {
        Technology.PRESETS.forEach(preset -> byKey.put(preset.name(), preset));
        namesAreKnown = own == null || !own.isEmpty() || at.isSound();
        Set<String> defined = new HashSet<>();
        for (int i = 0; own != null && i < own.size(); i++) {
            TechnologySpec spec = own.get(i);
            spec.checkCosts(at.index(i));
            String key = key(spec.name());
            namesAreKnown &= !spec.name().isEmpty();
            if (defined.add(key)) {
                byKey.put(key, spec.named(byKey.containsKey(key) ? key : spec.name()));
            } else {
                at.index(i)
                        .field("name")
                        .fault("Duplicate technology name " + Messages.quote(spec.name())
                                + ". Give each a name of its own, in more than letter case.");
            }
        }
    }

    /** The technology of that name, or after a fault a stand-in. {@code at} is the place of the name. */
    public Technology find(String name, ValidationContext at) {
        Optional<Technology> found = lookUp(name);
        if (found.isEmpty() && namesAreKnown) {
            at.fault(Names.unknown("technology", name, byKey.keySet()) + " Define others under technologies.");
        }
        return found.orElse(STAND_IN);
    }

    /** The technology of that name, if there is one. */
    public Optional<Technology> lookUp(String name) {
        Optional<Technology> found = Optional.ofNullable(byKey.get(key(name)));
        found.ifPresent(radio -> used.add(key(name)));
        return found;
    }

    /** Warns of the request's own technologies that were never asked for, since that hints at a misspelt name. */
    public void warnOfUnused(ValidationContext at) {
        if (used.size() == byKey.size()) {
            return;
        }
        List<String> unused = byKey.entrySet().stream()
                .filter(entry -> !used.contains(entry.getKey()) && !Technology.PRESETS.contains(entry.getValue()))
                .map(entry -> entry.getValue().name())
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            at.warn("Technologies that no class uses were ignored: " + Messages.some(unused) + ".");
        }
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
