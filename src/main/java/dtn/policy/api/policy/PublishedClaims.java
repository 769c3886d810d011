package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.optimization.Published;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("What Basilico, Cesana and Gatti (2016) claim for the algorithm. Unlike optimality, it is not proven here.")
public record PublishedClaims(
        @Doc("For grid: the paper's UB, a delivery probability.") @Nullable
        Double upperBound,

        @Doc("The guarantees that apply to this request.") List<Guarantee> guarantees) {

    static PublishedClaims of(Published published) {
        return new PublishedClaims(
                Optionals.orNull(published.upperBound()),
                published.guarantees().stream()
                        .map(claim -> new Guarantee(claim.source(), claim.ratio()))
                        .toList());
    }

    @Doc("A claim that the policy delivers at least a share of what the best one does.")
    public record Guarantee(
            @Doc("Where the paper says so.") String source,
            @Doc("The share.") double ratio) {}
}
