package org.pitchline.dsl.ide.server;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.pitchline.dsl.diagnostic.InternalFaults;
import org.pitchline.dsl.ide.text.Refusal;

/** The one thread that owns the server's state, and so takes the editor's messages in order. */
final class Worker {
  /** Works out the answer to a request. */
  @FunctionalInterface
  interface Answer<T> {
    T get() throws Refusal;
  }

  private static final int PATIENCE_SECONDS = 30;

  /** The error for any request that comes out of its time; null from initialize to shutdown. */
  private volatile ResponseError closed =
      new ResponseError(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.", null);

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(daemon("Pitchline analysis"));

  static ThreadFactory daemon(String name) {
    return task -> {
      Thread created = new Thread(task, name);
      created.setDaemon(true);
      return created;
    };
  }

  void open() {
    closed = null;
  }

  void close() {
    closed =
        new ResponseError(ResponseErrorCode.InvalidRequest, "The server has been shut down.", null);
  }

  /** Answers a request in its turn, unless the editor has cancelled it by then. */
  <T> CompletableFuture<T> answer(Answer<T> answer) {
    if (closed != null) {
      return CompletableFuture.failedFuture(new ResponseErrorException(closed));
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return answer.get();
          } catch (Refusal refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          } catch (CancellationException overtaken) {
            throw new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.ContentModified, "The text has changed.", null));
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
    thread.scheduleWithFixedDelay(guarded(task), 1, 1, TimeUnit.SECONDS);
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

  /** The executor would keep a fault to itself, and stop repeating its task. */
  private static Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (CancellationException overtaken) {
        return; // the edit that overtook the task will ask for it again
      } catch (RuntimeException | Error fault) {
        InternalFaults.log("Pitchline's language server failed through a fault of its own.", fault);
      }
    };
  }
}
