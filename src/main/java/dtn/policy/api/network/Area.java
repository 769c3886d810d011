package dtn.policy.api.network;

import static dtn.policy.api.network.Ranges.MAX_METERS;
import static dtn.policy.api.network.Ranges.MIN_METERS;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import org.jspecify.annotations.Nullable;

@Doc("Where the nodes move: a disc, or a rectangle.")
public record Area(
        @Doc("The radius of a disc.") @Range(min = MIN_METERS, max = MAX_METERS) @Nullable
        Double radiusMeters,

        @Doc("The width of a rectangle.") @Range(min = MIN_METERS, max = MAX_METERS) @Nullable
        Double widthMeters,

        @Doc("The height of a rectangle.") @Range(min = MIN_METERS, max = MAX_METERS) @Nullable
        Double heightMeters) {

    double squareMeters(ValidationContext at) {
        if (radiusMeters != null && widthMeters == null && heightMeters == null) {
            return Math.PI * radiusMeters * radiusMeters;
        }
        if (radiusMeters == null && widthMeters != null && heightMeters != null) {
            return widthMeters * heightMeters;
        }
        at.fault((radiusMeters == null ? "The area is incomplete." : "The area is both a disc and a rectangle.")
                + " Give either radiusMeters, or widthMeters and heightMeters.");
        return Double.NaN;
    }
}
