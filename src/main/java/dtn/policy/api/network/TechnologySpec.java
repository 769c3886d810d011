package dtn.policy.api.network;

import static dtn.policy.api.network.Ranges.MAX_JOULES;
import static dtn.policy.api.network.Ranges.MAX_METERS;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.InEveryAnswer;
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

        @Doc(
                "The cost of one attempt to hand over a copy. With joulesPerByte it is the fixed part, and may be left out for 0.")
        @InEveryAnswer
        @Range(max = MAX_JOULES)
        @Nullable
        Double transmissionJoules,

        @Doc("The cost of looking for relays during one slot. Default 0.") @Range(max = MAX_JOULES) @Nullable
        Double signalingJoulesPerSlot,

        @Doc("Needed only by classes that give a speed.") @Range(max = MAX_METERS) @Nullable
        Double rangeMeters,

        @Doc("Adds this much to the cost of a copy for each of packetBytes.")
        @Range(max = Ranges.MAX_JOULES_A_BYTE)
        @Nullable
        Double joulesPerByte,

        @Doc(
                "A transfer fails, and is paid for, unless its contact lasts long enough for packetBytes. Default: any contact does.")
        @Range(min = Ranges.MIN_BITS_PER_SECOND, max = Ranges.MAX_BITS_PER_SECOND)
        @Nullable
        Double bitsPerSecond) {

    public static TechnologySpec of(Technology technology) {
        return new TechnologySpec(
                technology.name(),
                technology.transmissionJoules(),
                technology.signalingJoulesPerSlot(),
                Optionals.orNull(technology.rangeMeters()),
                null,
                null);
    }

    /** The radio as it carries packets of one size. */
    Technology toTechnology(String canonicalName, double packetBytes, ValidationContext at) {
        if (transmissionJoules == null && joulesPerByte == null) {
            at.field("transmissionJoules")
                    .fault("transmissionJoules is required. Give the cost of a copy, or joulesPerByte.");
        }
        return new Technology(
                canonicalName,
                cost(transmissionJoules, at.field("transmissionJoules"))
                        + packetBytes * cost(joulesPerByte, at.field("joulesPerByte")),
                cost(signalingJoulesPerSlot, at.field("signalingJoulesPerSlot")),
                Optionals.of(rangeMeters),
                bitsPerSecond == null ? 0 : Byte.SIZE * packetBytes / bitsPerSecond);
    }

    private static double cost(@Nullable Double given, ValidationContext at) {
        double joules = requireNonNullElse(given, 0.0);
        if (joules > 0 && joules < Ranges.MIN_COST_JOULES) {
            at.fault("A cost of " + Messages.number(joules) + " J is too small to compute with. Give 0, or at least "
                    + Messages.number(Ranges.MIN_COST_JOULES) + ".");
        }
        return joules;
    }
}
