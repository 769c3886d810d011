package dtn.policy.docs;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A fenced {@code sh} block that calls the service or prepares a request for it, and its line in the page. */
record Block(long line, String commands) {
    static final String ADDRESS = "localhost:8080";

    private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```sh *\\n(.*?)^ *```");
    private static final Pattern PREPARES = Pattern.compile("(?m)^(jq|cat|gzip) ");
    private static final Pattern STATUS_IN_COMMENT = Pattern.compile("(?m)(?:^|\\s)# ([45]\\d\\d)\\b");

    /** The test supplies the service, so commands that build or start it are left out, with their continuations. */
    private static final Pattern STARTS_SERVICE =
            Pattern.compile("(?m)^(\\w+=\\S* +)*(\\./mvnw|java|docker|docker-compose) (.*\\\\\\n)*.*\\n");

    static List<Block> allIn(String markdown) {
        String text = markdown.replace("\r\n", "\n");
        return FENCED.matcher(text)
                .results()
                .map(fence -> new Block(
                        text.substring(0, fence.start()).lines().count() + 1,
                        STARTS_SERVICE
                                .matcher(fence.group(2).indent(-fence.group(1).length()))
                                .replaceAll("")))
                .filter(block ->
                        block.calls() || PREPARES.matcher(block.commands).find())
                .toList();
    }

    boolean calls() {
        return commands.contains("curl ") && commands.contains(ADDRESS);
    }

    /** A block that is meant to show an error says so in a comment that starts with the status: {@code # 422}. */
    Set<Integer> intendedErrors() {
        return STATUS_IN_COMMENT
                .matcher(commands)
                .results()
                .map(comment -> Integer.valueOf(comment.group(1)))
                .collect(Collectors.toSet());
    }
}
