package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.forwarding.Fleet;
import dtn.policy.learning.validation.PredictionInterval;
import java.util.List;

/**
 * A fleet from the whole span, and what its kind did on time that it had not seen.
 *
 * @param plannedJoules what its copies cost for one packet on the span itself
 * @param unseen what fleets from the time before each fold did with the trial's packets
 * @param frontier the same at other efforts, in order of cost, without those that cost more and deliver no more
 * @param comparedJoules the cost that the stock routers are held to, which is infinite if only batteries count
 * @param sprayLead by how much tuned spray-and-wait beat the fleet by reach, if by more than chance, and else 0
 * @param likeSpray whether the fleet imitates spray-and-wait for that reason
 */
public record LearnedFleet(
        Fleet fleet,
        double plannedJoules,
        FleetTrial trial,
        FleetOutcome unseen,
        PredictionInterval range,
        List<FleetOutcome> frontier,
        StockRouters stock,
        double comparedJoules,
        double sprayLead,
        boolean likeSpray,
        WeakSpots weakSpots) {}
