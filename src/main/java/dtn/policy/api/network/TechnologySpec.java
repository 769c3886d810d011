package dtn.policy.api.network;

import static dtn.policy.api.network.Ranges.MAX_JOULES;
import static dtn.policy.api.network.Ranges.MAX_METERS;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.network.Technology;
import org.jspecify.annotations.Nullable;

@Doc("A radio. Classes that use the same one share its signaling cost.")
public record TechnologySpec(
        @Doc("Letter case does not matter. A preset's name replaces that preset.")
        String name,

        @Doc("The cost of handing over one copy.") @Range(max = MAX_JOULES)
        double transmissionJoules,

        @Doc("The cost of looking for relays during one slot. Default 0.") @Range(max = MAX_JOULES) @Nullable
        Double signalingJoulesPerSlot,

        @Doc("Needed only by classes that give a speed.") @Range(max = MAX_METERS) @Nullable
        Double rangeMeters) {

    public static TechnologySpec of(Technology technology) {
        return new TechnologySpec(
                technology.name(),
                technology.transmissionJoules(),
                technology.signalingJoulesPerSlot(),
                Optionals.orNull(technology.rangeMeters()));
    }

    void checkCosts(ValidationContext at) {
        checkCost(transmissionJoules, at.field("transmissionJoules"));
        checkCost(requireNonNullElse(signalingJoulesPerSlot, 0.0), at.field("signalingJoulesPerSlot"));
    }

    private static void checkCost(double joules, ValidationContext at) {
        if (joules > 0 && joules < Ranges.MIN_COST_JOULES) {
            at.fault("A cost of " + Messages.number(joules) + " J is too small to compute with. Give 0, or at least "
                    + Messages.number(Ranges.MIN_COST_JOULES) + ".");
        }
    }

    Technology named(String canonicalName) {
        return new Technology(
                canonicalName,
                transmissionJoules,
                requireNonNullElse(signalingJoulesPerSlot, 0.0),
                Optionals.of(rangeMeters));
    }
}
