package dtn.policy.gateway.dtn7;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.gateway.daemon.Bundle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The JSON here has the shapes that dtnd 0.21.0 sends. */
class Dtn7WireTest {
    private static final String PACK = """
            {"source":[1,"//gw/"],"destination":[1,"//sink/incoming"],"received_time":1797706557255,"creation_time":851021757254,
             "lifetime":900000,"id":"dtn://gw/-851021757254-0","administrative":false,"size":78,"constraints":["ForwardPending"]}""";

    private static Bundle bundle(String from, String to) {
        return Dtn7Wire.bundle(JsonOutput.MAPPER.readTree(PACK.replace(from, to)), "gw");
    }

    @Test
    void aBundleIsReadInUnixTime() {
        assertThat(bundle("", ""))
                .isEqualTo(new Bundle(
                        "dtn://gw/-851021757254-0",
                        true,
                        "dtn://sink/incoming",
                        "sink",
                        1797706557254L,
                        1797706557255L,
                        1797707457254L));
        assertThat(bundle(":851021757254", ":0").createdMillis()).isEqualTo(1797706557255L);
        assertThat(bundle("900000", "18446744073709551615").expiresMillis()).isGreaterThan(Long.MAX_VALUE / 10);
        assertThat(bundle("[1,\"//sink/incoming\"]", "[2,[7,1]]"))
                .extracting(Bundle::destination, Bundle::destinationNode)
                .containsExactly("ipn:7.1", "7");
    }

    @Test
    void reportsAndBundlesOfOthersAreNotOurs() {
        assertThat(List.of(bundle("false", "true"), bundle("[1,\"//gw/\"]", "[1,0]"), bundle("\"//gw/", "\"//gw2/")))
                .noneMatch(Bundle::own);
    }

    @Test
    void aNameCannotBreakTheContactLog() {
        assertThat(Stream.of("bus-1.é", "=1+1", "-2", "a,\"b\n").map(Dtn7Wire::nodeName))
                .containsExactly("bus-1.é", "%3D1%2B1", "%2D2", "a%2C%22b%0A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {"Ip":"127.0.0.1"};     [["mtcp",1],["tcp",2]]; tcp 2 {"Ip":"127.0.0.1"}
            {"Ip":"::1"};           [["tcp",null]];         tcp null {"Generic":"[::1]"}
            {"Generic":"[::1]"};    [["tcp",2]];            tcp 2 {"Generic":"[::1]"}
            {"Generic":"bus.test"}; [["tcp",2]];            none
            {"Generic":"AA:BB"};    [["lora",null]];        lora null {"Generic":"AA:BB"}
            {"Ip":"127.0.0.1"};     [["httppull",2]];       none
            """)
    void aPeerIsReachedByALayerThatCanTakeItsAddress(String address, String layers, String expected) {
        JsonNode peer = JsonOutput.MAPPER.readTree(
                "{\"eid\":[1,\"//bus/\"],\"addr\":" + address + ",\"cla_list\":" + layers + "}");
        assertThat(Dtn7Wire.sender(peer, JsonOutput.MAPPER.readTree("[\"tcp\",\"lora\",\"httppull\"]"))
                        .map(sender ->
                                sender.get("agent").asString() + " " + sender.get("port") + " " + sender.get("remote"))
                        .orElse("none"))
                .isEqualTo(expected);
    }
}
