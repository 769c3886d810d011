package dtn.policy.api.trace;

import static dtn.policy.api.trace.LogAnswers.answer;
import static dtn.policy.api.trace.LogAnswers.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.api.json.Fault;
import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.learning.LearningRequest;
import dtn.policy.api.trace.SummaryResponse.NodeSummary;
import dtn.policy.api.trace.SummaryResponse.PositionReport;
import dtn.policy.network.NotDoableException;
import dtn.policy.optimization.threshold.UnreachableTargetException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes that stand still, and nodes that meet nobody, at a range of 50 m. */
class FixedNodesTest {
    /** A bus passes the origin at 2 m/s, twice, with a long gap in between. */
    private static final String BUS = "id,time,x,y~bus,0,-100,0~bus,100,100,0~bus,9000,100,0~bus,9100,-100,0";

    private static SummaryResponse summary(String reading, String lines) {
        return answer(SummaryRequest.class, "{\"reading\": {\"rangeMeters\": 50, " + reading + "}}", log(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '"stations": [{"id": "depot", "x": 0, "y": 0}]' | ''
            '"stations": [{"id": "depot", "x": 0, "y": 0}]' | ~depot,0,900,900
            '"fixedNodes": ["depot"]'                       | ~depot,-5000000,0,0
            '"fixedNodes": ["Depot"]'                       | ~depot,,0,0
            '"fixedNodes": ["depot"]'                       | ~depot,1,0,0~depot,2,900,0~depot,3,0,0
            """)
    void aFixedNodeIsThereForTheWholeLogAndTheBusIsNot(String reading, String moreRows) {
        SummaryResponse summary = summary(reading, BUS + moreRows);

        assertThat(summary.busiestNodes())
                .containsExactly(new NodeSummary("bus", null, 2, 1, 100), new NodeSummary("depot", null, 2, 1, 100));
        assertThat(summary.endSeconds()).isEqualTo(9075);
        assertThat(summary.positions()).isNull();
    }

    @Test
    void placesAStationByDegrees() {
        SummaryResponse summary = summary(
                "\"stations\": [{\"id\": \"mast\", \"latitude\": 60, \"longitude\": 10}]",
                "id,t,lat,lon~elk,0,60,9.998201~elk,100,60,10.001799");

        assertThat(summary.startSeconds()).isCloseTo(25, within(0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '"stations": [{"id": "s", "x": 0}]'                        | /reading/stations/0: The station "s" needs one pair
            '"stations": [{"id": " ", "x": 0, "y": 0}]'                | /reading/stations/0/id
            '"stations": [{"id": "s", "latitude": 91, "longitude": 0}]' | /reading/stations/0/latitude
            '"stations": [{"id": "s", "latitude": 1, "longitude": 0}]' | are in metres
            '"fixedNodes": ["bus", "bus"]'                             | /reading/fixedNodes/1
            '"fixedNodes": ["depot"]'                                  | no fix in the log: "depot"
            '"fixedNodes": ["bus"]'                                    | no fix of a node that moves
            """)
    void refuses(String reading, String cause) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> summary(reading, BUS))
                .withMessageContaining(cause);
    }

    @Test
    void refusesFixedNodesInALogOfContacts() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> summary("\"fixedNodes\": [\"p\"]", "a,b,start,end~p,q,1,2"))
                .withMessageContaining("no positions")
                .satisfies(refusal -> assertThat(refusal.faults())
                        .extracting(Fault::pointer)
                        .containsExactly("/trace", "/reading/fixedNodes"));
    }

    @Test
    void blamesNodesWithOneFixForALogOfOneInstant() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> summary("\"maxGapSeconds\": 200", BUS + "~depot,50,0,0~kiosk,0,900,0"))
                .withMessageContainingAll("\"depot\", \"kiosk\"", "reading.fixedNodes");
    }

    @Test
    void aRefusalNamesASinkThatShouldBeFixed() {
        String request = """
                {"source": "gate", "sink": "depot", "deadlineSeconds": 100, "technology": "zigbee", "budgetJoules": 1,
                 "reading": {"rangeMeters": 50, "fixedNodes": ["gate"]}}""";

        assertThatExceptionOfType(NotDoableException.class)
                .isThrownBy(() -> answer(LearningRequest.class, request, log(BUS + "~gate,0,0,0~depot,0,100,0")))
                .withMessageContainingAll("No relay meets the sink", "reading.fixedNodes");
    }

    @Test
    void anUnreachableTargetStillGivesTheHighestDelivery() {
        String request = """
                {"source": "gate", "sink": "depot", "deadlineSeconds": 100, "technology": "zigbee",
                 "targetDeliveryProbability": 0.99, "reading": {"rangeMeters": 50, "fixedNodes": ["gate", "depot"]}}""";
        String stations = "~gate,0,-60,0~depot,0,60,0~kiosk,0,0,900";

        assertThatExceptionOfType(UnreachableTargetException.class)
                .isThrownBy(() -> answer(LearningRequest.class, request, log(BUS + stations)))
                .withMessageContainingAll("out of reach", "\"kiosk\"")
                .satisfies(refusal ->
                        assertThat(refusal.highestDeliveryProbability()).isLessThan(0.99));
    }

    @Test
    void namesTheNodesThatShouldBeFixed() {
        assertThat(summary("\"maxGapSeconds\": 200", BUS + "~depot,50,0,0~kiosk,9100,-100,0")
                        .warnings())
                .anyMatch(
                        warning -> warning.contains("\"depot\", \"kiosk\"") && warning.contains("reading.fixedNodes"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,time,x,y~s,0,0,0~s,90,0,0~d,0,80,0~d,90,80,0~r,0,40,0~r,90,40,0~a,0,999,0~a,90,999,0",
                "a,b,start,end~s,r,0,90~r,d,0,90~a,a,5,6",
                "t,a,b~45,s,r~45,r,d~90,s,r~90,r,d~90,a,-1"
            })
    void aNodeThatMeetsNobodyIsKnownAndNotCounted(String lines) {
        String request = """
                {"sources": ["s"], "sinks": ["d"], "deadlineSeconds": 30, "packetEverySeconds": 10, "schemes": ["epidemic"],
                 "classes": [{"name": "all", "technology": "zigbee", "nodeIds": ["r", "a"]}], "reading": {"rangeMeters": 50}}""";

        assertThat(answer(ReplayRequest.class, request, log(lines))
                        .schemes()
                        .get(0)
                        .deliveryProbability())
                .isOne();
        assertThat(summary("\"mergeGapSeconds\": 0", lines).busiestNodes())
                .extracting(NodeSummary::id)
                .containsExactly("r", "d", "s");
    }

    @Test
    void showsPositionsBeforeAnyStationIsPlaced() {
        SummaryResponse summary = answer(
                SummaryRequest.class,
                "{\"includePositions\": true, \"reading\": {\"rangeMeters\": 50}}",
                log("id,t,lat,lon~elk,0,-60.25,179.5~elk,100,60,-10.0017"));

        assertThat(summary.contacts()).isZero();
        assertThat(summary.positions())
                .containsExactly(
                        new PositionReport("elk", -60.25, 179.5, null, null),
                        new PositionReport("elk", 60.0, -10.0017, null, null));
    }
}
