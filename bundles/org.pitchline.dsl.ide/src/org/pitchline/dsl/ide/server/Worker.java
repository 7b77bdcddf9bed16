package org.pitchline.dsl.ide.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.pitchline.dsl.ide.Refusal;

/** The one thread that owns the server's state, and so takes the editor's messages in order. */
final class Worker {
  /** Works out the answer to a request. */
  @FunctionalInterface
  interface Answer<T> {
    T get() throws Refusal;
  }

  private static final int PATIENCE_SECONDS = 30;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(daemon("Pitchline analysis"));

  static ThreadFactory daemon(String name) {
    return task -> {
      Thread created = new Thread(task, name);
      created.setDaemon(true);
      return created;
    };
  }

  /** Writes a fault of the server's own to standard error, which editors keep as its log. */
  static void log(Exception fault) {
    Logger.getLogger(Worker.class.getName())
        .log(Level.SEVERE, "The language server met a fault.", fault);
  }

  /** Answers a request in its turn, unless the editor has cancelled it by then. */
  <T> CompletableFuture<T> answer(Answer<T> answer) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return answer.get();
          } catch (Refusal refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          }
        },
        thread);
  }

  /**
   * Runs a task in its turn; at once if the worker is finishing, as only it can then be calling.
   */
  void run(Runnable task) {
    try {
      thread.execute(guarded(task));
    } catch (RejectedExecutionException finishing) {
      guarded(task).run();
    }
  }

  void everySecond(Runnable task) {
    if (!thread.isShutdown()) {
      thread.scheduleWithFixedDelay(guarded(task), 1, 1, TimeUnit.SECONDS);
    }
  }

  /** Answers what has been asked so far, and stops. */
  void finish() {
    thread.shutdown();
    try {
      thread.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException fault) {
        log(fault);
      }
    };
  }
}
