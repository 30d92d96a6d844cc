package hep.binfit.plugin.internal;

import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Work on a thread of its own, which ends with a result, with a message, or by being cancelled. */
public final class Job {
  private final Thread thread;
  private volatile boolean cancelled;

  private Job(String name, Consumer<Job> body) {
    thread = new Thread(() -> body.accept(this), name);
    thread.setDaemon(true);
  }

  /** Starts the work. Unless it is cancelled, one of the two callbacks runs on {@code replies}. */
  public static <T> Job start(
      Callable<T> work, Executor replies, Consumer<T> done, Consumer<String> failed) {
    Job job =
        new Job(
            "binfit",
            self -> {
              Runnable reply = attempt(work, done, failed);
              replies.execute(
                  () -> {
                    if (!self.cancelled) {
                      reply.run();
                    }
                  });
            });
    job.thread.start();
    return job;
  }

  public void cancel() {
    cancelled = true;
    thread.interrupt();
  }

  /** Returns what to tell the user of a failure, as a sentence. */
  public static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory; start JAS3 with a larger -Xmx.";
    }
    String text = failure.getMessage();
    if (text == null || !(failure instanceof BadInputException || failure instanceof IOException)) {
      Logger.getLogger("hep.binfit").log(Level.FINE, "unexpected failure", failure);
      return "binfit failed unexpectedly: " + failure + ".";
    }
    return Words.sentence(text);
  }

  private static <T> Runnable attempt(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    try {
      T result = work.call();
      return () -> done.accept(result);
    } catch (Exception | LinkageError | VirtualMachineError e) {
      String message = message(e);
      return () -> failed.accept(message);
    }
  }
}
