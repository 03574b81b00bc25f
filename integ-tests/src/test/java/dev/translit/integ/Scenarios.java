package dev.translit.integ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;

/** What a group of scenarios works with. {@link ServersIT} runs every group on every server. */
interface Scenarios {
  List<String> HIGHLIGHTERS = List.of("unified", "plain", "fvh");

  /** A field with the analyzer named {@code chain}, ready for every highlighter. */
  String CHAIN_FIELD = "{type: text, analyzer: chain, term_vector: with_positions_offsets}";

  Node node();

  default Client client() {
    return node().client();
  }

  default Index index(String analysis, String mapping) {
    return Index.create(client(), "test", analysis, mapping);
  }

  /** Returns an index whose field has a custom analyzer. */
  default Index chain(String analyzer) {
    return index("{analyzer: {chain: " + analyzer + "}}", CHAIN_FIELD);
  }

  /** Checks that an index is refused as the user's mistake, with a reason that has these parts. */
  default void assertRefused(String analysis, String mapping, String... parts) {
    Client.Reply reply = client().send("PUT", "/refused", Index.definition(analysis, mapping));
    assertThat(reply.status()).as("%s gave %s", analysis, reply.body()).isEqualTo(400);
    List<String> reasons = new ArrayList<>(Client.strings(reply.json(), "error", "reason"));
    reasons.addAll(Client.strings(reply.json(), "error", "caused_by", "reason"));
    assertThat(String.join("\n", reasons)).contains(parts);
  }

  default void needsClassicApi() {
    assumeFalse(node().server().isStable(), "the stable API does not offer this");
  }

  default void needsCommonFilters() {
    assumeTrue(node().server().hasCommonFilters(), "this server has no analysis-common module");
  }
}
