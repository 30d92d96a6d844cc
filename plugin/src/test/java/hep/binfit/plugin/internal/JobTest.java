package hep.binfit.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class JobTest {
  private final BlockingQueue<Runnable> replies = new LinkedBlockingQueue<>();
  private final List<String> heard = new ArrayList<>();

  @Test
  void workRunsOnAnotherThreadAndRepliesThroughTheExecutor() throws InterruptedException {
    start(() -> Thread.currentThread().getName());
    replies.take().run();
    assertThat(heard).containsExactly("done binfit");
  }

  @Test
  void cancellingInterruptsTheWorkAndSilencesIt() throws InterruptedException {
    start(() -> String.valueOf(new CountDownLatch(1).await(1, TimeUnit.HOURS))).cancel();
    replies.poll(1, TimeUnit.MINUTES).run();
    assertThat(heard).isEmpty();
  }

  @Test
  void aReplyThatIsOnItsWayCanStillBeCancelled() throws InterruptedException {
    Job job = start(() -> "late");
    Runnable reply = replies.take();
    job.cancel();
    reply.run();
    assertThat(heard).isEmpty();
  }

  @Test
  void failuresBecomeOneLine() throws InterruptedException {
    start(() -> Model.parse("gaussian").text());
    replies.take().run();
    assertThat(heard)
        .singleElement()
        .asString()
        .startsWith("failed ")
        .contains("gaussian")
        .doesNotContain("Exception");
    assertThat(Job.message(new IllegalStateException("odd")))
        .isEqualTo("binfit failed unexpectedly: java.lang.IllegalStateException: odd.");
    assertThat(Job.message(new OutOfMemoryError())).contains("-Xmx");
  }

  private Job start(Callable<String> work) {
    return Job.start(
        work, replies::add, r -> heard.add("done " + r), m -> heard.add("failed " + m));
  }
}
