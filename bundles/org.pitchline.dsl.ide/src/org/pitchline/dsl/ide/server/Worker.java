package org.pitchline.dsl.ide.server;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.inject.Singleton;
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
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.pitchline.dsl.diagnostic.InternalFaults;

/**
 * The one thread that owns the server's state, and so takes the editor's messages in order. Xtext's
 * own manager would drop all waiting requests whenever any file is opened, closed or edited.
 */
@Singleton
final class Worker implements IRequestManager {
  private static final int PATIENCE_SECONDS = 60;
  private static final ResponseErrorException NOT_YET =
      error(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(daemon("Pitchline analysis"));

  /** The error for any request that comes out of its time; null from initialize to shutdown. */
  private volatile ResponseErrorException closed = NOT_YET;

  static ThreadFactory daemon(String name) {
    return new ThreadFactoryBuilder().setNameFormat(name).setDaemon(true).build();
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  void open() {
    if (closed != NOT_YET) {
      throw error(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
    }
    closed = null;
  }

  @Override
  public void shutdown() {
    closed = error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
  }

  /** Answers a request in its turn, unless the editor has cancelled it by then. */
  @Override
  public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> answer) {
    if (closed != null) {
      return CompletableFuture.failedFuture(closed);
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return answer.apply(CancelIndicator.NullImpl);
          } catch (CancellationException overtaken) {
            throw error(ResponseErrorCode.ContentModified, "The text has changed.");
          }
        },
        thread);
  }

  @Override
  public <U, V> CompletableFuture<V> runWrite(
      Function0<? extends U> change,
      Function2<? super CancelIndicator, ? super U, ? extends V> build) {
    var result = new CompletableFuture<V>();
    run(() -> result.complete(build.apply(CancelIndicator.NullImpl, change.apply())));
    return result;
  }

  /** Runs a task in its turn; at once if the worker is finishing, as only it can be calling. */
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
    MoreExecutors.shutdownAndAwaitTermination(thread, PATIENCE_SECONDS, TimeUnit.SECONDS);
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
