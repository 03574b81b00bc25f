package dev.translit.integ;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/**
 * Talks to one node. Bodies are lenient JSON: names need no quotes, and strings take single ones.
 */
final class Client {
  record Reply(int status, String body) {
    JsonObject json() {
      return JsonParser.parseString(body).getAsJsonObject();
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final String address;

  Client(String address) {
    this.address = address;
  }

  Reply send(String method, String path, String body) {
    return sendVerbatim(method, path, body.isEmpty() ? "" : strict(body));
  }

  Reply sendVerbatim(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + address + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .header("Content-Type", "application/json")
            .timeout(Duration.ofMinutes(3))
            .build();
    try {
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Sends a request that must succeed. */
  JsonObject ok(String method, String path, String body) {
    Reply reply = send(method, path, body);
    assertThat(reply.status())
        .as("%s %s %s gave %s", method, path, body, reply.body())
        .isBetween(200, 201);
    return reply.json();
  }

  /** Returns the terms of an {@code _analyze} request that names no index. */
  List<String> analyze(String body) {
    return strings(ok("POST", "/_analyze", body), "tokens", "token");
  }

  static String strict(String lenientJson) {
    return JsonParser.parseString(lenientJson).toString();
  }

  /** Returns what a path of names leads to, through every item of each array on the way. */
  static List<String> strings(JsonElement json, String... path) {
    if (json == null) {
      return List.of();
    }
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream()
          .flatMap(item -> strings(item, path).stream())
          .toList();
    }
    if (path.length == 0) {
      return List.of(json.getAsString());
    }
    String[] rest = List.of(path).subList(1, path.length).toArray(String[]::new);
    return strings(json.getAsJsonObject().get(path[0]), rest);
  }
}
