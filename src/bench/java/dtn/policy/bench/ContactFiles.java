package dtn.policy.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.ToIntFunction;

/** Seeded CSV logs for the benchmarks that read a file. */
final class ContactFiles {
    private ContactFiles() {}

    /**
     * Writes a temporary file in which one contact starts each second and ends within it, so none are merged.
     *
     * @param groupSize for each contact, the size of the block of consecutive nodes that it stays within
     */
    static Path write(int contacts, int nodes, ToIntFunction<Random> groupSize) throws IOException {
        Path file = Files.createTempFile("contacts", ".csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("a,b,start_seconds,end_seconds\n");
            for (int second = 0; second < contacts; second++) {
                int node = random.nextInt(nodes);
                int group = groupSize.applyAsInt(random);
                int other = node / group * group + (node + 1 + random.nextInt(group - 1)) % group;
                out.write(node + "," + other + "," + second + ".25," + second + ".75\n");
            }
        }
        return file;
    }
}
