package org.massinertia.app.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.app.cli.Main;

/** The commands in processes of their own, as an operator runs them. */
class ServeCommandTest {
  @TempDir Path home;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stop() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private Process mip(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("MIP_HOME", home.toString());
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private String output(Process process, String input) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    return output;
  }

  private static Client clientOf(Process server) throws IOException {
    return new Client(
        URI.create(
            server
                .inputReader(StandardCharsets.UTF_8)
                .readLine()
                .replaceFirst(".*(http\\S+).*", "$1")));
  }

  @Test
  void uploadsSurviveAKillAndOtherCommandsWorkBesideTheServer() throws IOException {
    Process server = mip("serve", "--port", "0", "--workers", "1");
    Client before = clientOf(server);
    String underWay = before.upload(Samples.project(Samples.PROJECT)).run();
    Client.until(() -> server.children().findAny().isPresent(), "a child process");
    String waiting = before.upload("a.csv", Samples.TABLE).run();
    List<ProcessHandle> children = server.children().toList();
    server.destroyForcibly().onExit().join();

    Client client = clientOf(mip("serve", "--port", "0", "--workers", "1"));
    assertEquals(4, client.await(waiting, "done").at("/totals/mass").asDouble());
    output(
        mip("run", Files.writeString(home.resolve("b.csv"), Samples.TABLE).toString(), "--json"),
        "");
    assertEquals(3, client.json("/api/runs").get("total").asInt());
    output(mip("user", "add", "analyst"), "a long password\n");
    Client analyst =
        client.with(
            "Authorization", "Bearer " + output(mip("user", "token", "analyst"), "").strip());
    client.get(underWay).expect(401, "login-needed");
    assertEquals(100, analyst.await(underWay, "done").at("/totals/mass").asDouble(), 1e-9);
    // An orphan that nobody has reaped counts as alive, but no longer has a command.
    assertTrue(children.stream().noneMatch(child -> child.info().command().isPresent()));
  }
}
