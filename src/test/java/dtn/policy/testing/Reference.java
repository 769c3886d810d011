package dtn.policy.testing;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Requests with expected values from a separate implementation, read without the web layer. */
public final class Reference {
    private Reference() {}

    /** The entries of a file under {@code reference/}, such as {@code optima.json}. */
    public static List<JsonNode> entries(String file) {
        return JsonMapper.shared()
                .readTree(Reference.class.getResourceAsStream("/reference/" + file))
                .valueStream()
                .toList();
    }

    public static DeliveryModel model(JsonNode request) {
        String kind = request.path("model").asString("exact");
        return DeliveryModel.of(ModelKind.valueOf(kind.toUpperCase(Locale.ROOT)), network(request.get("network")));
    }

    public static Network network(JsonNode json) {
        Map<String, Technology> technologies = new HashMap<>();
        Technology.PRESETS.forEach(preset -> technologies.put(preset.name(), preset));
        for (JsonNode entry : json.path("technologies")) {
            String name = entry.get("name").asString();
            double transmission = entry.get("transmissionJoules").asDouble();
            double signaling = optional(entry, "signalingJoulesPerSlot").orElse(0);
            technologies.put(name, new Technology(name, transmission, signaling, optional(entry, "rangeMeters")));
        }
        List<RelayClass> classes = new ArrayList<>();
        for (JsonNode entry : json.get("classes")) {
            classes.add(new RelayClass(
                    entry.get("name").asString(),
                    entry.get("nodes").asInt(),
                    technologies.get(entry.get("technology").asString()),
                    mobility(entry),
                    optional(entry, "timeoutSeconds").orElse(RelayClass.NO_TIMEOUT)));
        }
        return new Network(
                json.get("deadlineSeconds").asDouble(),
                optional(json, "slotSeconds").orElse(10),
                area(json.path("area")),
                optional(json, "gatewaySpeedMetersPerSecond"),
                optional(json, "directContactRatePerSecond").orElse(0),
                classes);
    }

    public static double[] doubles(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    public static int[] ints(JsonNode array) {
        return array.valueStream().mapToInt(JsonNode::asInt).toArray();
    }

    private static Mobility mobility(JsonNode entry) {
        if (entry.has("speedMetersPerSecond")) {
            return new Mobility.Speed(entry.get("speedMetersPerSecond").asDouble());
        }
        double rate = entry.get("contactRatePerSecond").asDouble();
        return new ContactRates(
                rate,
                optional(entry, "sinkContactRatePerSecond").orElse(rate),
                optional(entry, "meanContactSeconds").orElse(0));
    }

    private static OptionalDouble area(JsonNode area) {
        if (area.has("radiusMeters")) {
            return Networks.disc(area.get("radiusMeters").asDouble());
        }
        return area.isMissingNode()
                ? OptionalDouble.empty()
                : OptionalDouble.of(area.get("widthMeters").asDouble()
                        * area.get("heightMeters").asDouble());
    }

    private static OptionalDouble optional(JsonNode parent, String field) {
        return parent.has(field) ? OptionalDouble.of(parent.get(field).asDouble()) : OptionalDouble.empty();
    }
}
