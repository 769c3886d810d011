package dtn.policy.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.network.Relaying.PairRate;
import dtn.policy.testing.Networks;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RelayRatesTest {
    private static final double AREA = 1e6;

    /** The gateway stands still, which must not affect how relays meet each other. */
    private static final Network NETWORK = new Network(
            900,
            10,
            OptionalDouble.of(AREA),
            OptionalDouble.of(0),
            0,
            List.of(
                    relays("moving", Technology.BLUETOOTH, new Mobility.Speed(6)),
                    relays("parked", Technology.BLUETOOTH, new Mobility.Speed(0)),
                    relays("measured", Technology.ZIGBEE, new ContactRates(3e-4, 9e-4, 5))));

    private static RelayClass relays(String name, Technology radio, Mobility mobility) {
        return new RelayClass(name, 5, radio, mobility, RelayClass.NO_TIMEOUT);
    }

    private static Relaying relaying(boolean acrossClasses, PairRate... pairs) {
        return new Relaying(3, acrossClasses, List.of(pairs));
    }

    @Test
    void aClassMeetsItselfAtItsOwnSpeedOrRate() {
        RelayRates rates = new RelayRates(ModelKind.EXACT, NETWORK, relaying(false));

        assertThat(rates.perSecond(0, 0)).isCloseTo(2 * 1.3683 * 50 * (24 / Math.PI) / AREA, withinPercentage(1e-9));
        assertThat(rates.perSecond(1, 1)).isZero();
        assertThat(rates.perSecond(2, 2)).isEqualTo(3e-4);
        assertThat(rates.perSecond(0, 1)).isZero();
        assertThat(new RelayRates(ModelKind.PAPER, NETWORK, relaying(false)).perSecond(0, 0))
                .isCloseTo(8 * 1.3693 * 50 * 6 / AREA, withinPercentage(1e-9));
    }

    @Test
    void acrossClassesJoinsThoseOnOneTechnology() {
        RelayRates rates = new RelayRates(ModelKind.EXACT, NETWORK, relaying(true));

        assertThat(rates.perSecond(1, 0)).isCloseTo(2 * 50 * 6 / AREA, withinPercentage(1e-9));
        assertThat(rates.perSecond(0, 2)).isZero();
    }

    @Test
    void aListedRateComesFirst() {
        RelayRates rates = new RelayRates(
                ModelKind.EXACT,
                NETWORK,
                relaying(true, new PairRate(2, 0, 0.5), new PairRate(0, 1, 0), new PairRate(2, 2, 0.25)));

        assertThat(rates.partnersOf(0)).containsExactly(0, 2);
        assertThat(rates.perSecond(0, 2)).isEqualTo(0.5);
        assertThat(rates.perSecond(1, 0)).isZero();
        assertThat(rates.perSecond(2, 2)).isEqualTo(0.25);
    }

    @Test
    void findsRepeatedMissingAndTooManyPairs() {
        Network measured =
                Networks.of(900, Collections.nCopies(2, NETWORK.classes().get(2)));
        Network crowded =
                NETWORK.withClasses(Collections.nCopies(400, NETWORK.classes().get(0)));

        assertThat(pointers(NETWORK, relaying(true, new PairRate(0, 2, 1), new PairRate(2, 0, 1))))
                .containsExactly("/contactRates/1/between");
        assertThat(pointers(measured, relaying(true))).containsExactly("/contactRates");
        assertThat(pointers(measured, relaying(true, new PairRate(1, 0, 0)))).isEmpty();
        assertThat(pointers(crowded, relaying(true))).containsExactly("/acrossClasses");
        assertThat(pointers(crowded, relaying(false))).isEmpty();
    }

    private static List<String> pointers(Network network, Relaying relaying) {
        return RelayingFaults.of(network, relaying).stream()
                .map(RelayingFaults.Violation::pointer)
                .toList();
    }
}
