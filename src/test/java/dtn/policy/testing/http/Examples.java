package dtn.policy.testing.http;

import java.nio.file.Path;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The requests under {@code examples/}, as trees that a test may change. */
public final class Examples {
    private Examples() {}

    public static ObjectNode read(String name) {
        return (ObjectNode) JsonMapper.shared().readTree(Path.of("examples", name + ".json"));
    }

    /** An example with other values, given as pairs of a JSON pointer and a piece of JSON. Null removes the field. */
    public static ObjectNode edited(String name, String... pointersAndJson) {
        ObjectNode request = read(name);
        for (int i = 0; i < pointersAndJson.length; i += 2) {
            String pointer = pointersAndJson[i];
            int slash = pointer.lastIndexOf('/');
            ObjectNode parent = (ObjectNode) request.at(pointer.substring(0, slash));
            String json = pointersAndJson[i + 1];
            if (json == null) {
                parent.remove(pointer.substring(slash + 1));
            } else {
                parent.set(pointer.substring(slash + 1), JsonMapper.shared().readTree(json));
            }
        }
        return request;
    }
}
