package org.massinertia.app.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.finding.Progress;

/** A bar on standard error, which appears only when the work lasts, and leaves nothing behind. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 79;
  private static final long QUIET_MILLIS = 2000;
  private static final int REDRAW_MILLIS = 200;

  private record Step(String stage, long done, long total) {}

  private final PrintWriter err;
  private final Timer timer = new Timer("mip-progress", true);
  private volatile Step latest = new Step("Starting", 0, 0);
  private @Nullable ProgressBar bar;
  private boolean drawn;
  private boolean closed;

  /** Shown only to a person, not to a pipe. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static TerminalProgress onConsole(PrintWriter err) {
    return new TerminalProgress(err, System.console() != null);
  }

  TerminalProgress(PrintWriter err, boolean shown) {
    this.err = err;
    if (shown) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          QUIET_MILLIS,
          REDRAW_MILLIS);
    }
  }

  @Override
  public void report(String stage, long done, long total) {
    latest = new Step(stage, done, total);
  }

  private synchronized void draw() {
    Step step = latest;
    if (closed) {
      return;
    }
    drawn = true;
    if (bar != null && !bar.getTaskName().equals(step.stage)) {
      endBar();
    }
    if (step.total == 0) {
      show(step.stage + " ...");
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(step.stage)
              .setInitialMax(step.total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.stepTo(step.done);
  }

  private void show(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) + "\r");
    err.flush();
  }

  private void endBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    endBar();
    if (drawn) {
      show("");
    }
  }
}
