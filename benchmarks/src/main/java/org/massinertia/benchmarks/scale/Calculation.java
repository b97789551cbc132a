package org.massinertia.benchmarks.scale;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Properties;
import org.massinertia.app.api.Mip;
import org.massinertia.app.api.RunOptions;
import org.massinertia.model.results.Results;
import org.massinertia.reports.json.ResultsJson;

/**
 * One calculation in a Java of its own. Arguments: the project, and a cache folder or none. Prints
 * properties.
 */
public final class Calculation {
  private final Properties seconds = new Properties();
  private String stage = "Starting";
  private long since = System.nanoTime();

  private Calculation() {}

  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    Calculation clock = new Calculation();
    long begun = System.nanoTime();
    Results results =
        Mip.calculate(
                Path.of(arguments[0]),
                RunOptions.defaults()
                    .withCache(arguments.length > 1 ? Path.of(arguments[1]) : null)
                    .withProgress((stage, done, total) -> clock.enter(stage)))
            .results();
    clock.enter("Done");
    clock.seconds.setProperty("All", Double.toString((System.nanoTime() - begun) / 1e9));
    MessageDigest digits = MessageDigest.getInstance("SHA-256");
    ResultsJson.write(results, 3, new DigestOutputStream(OutputStream.nullOutputStream(), digits));
    clock.seconds.setProperty("digits", HexFormat.of().formatHex(digits.digest()));
    clock.seconds.store(System.out, null);
  }

  private synchronized void enter(String next) {
    if (!next.equals(stage)) {
      long now = System.nanoTime();
      seconds.setProperty(
          stage,
          Double.toString(
              Double.parseDouble(seconds.getProperty(stage, "0")) + (now - since) / 1e9));
      stage = next;
      since = now;
    }
  }
}
