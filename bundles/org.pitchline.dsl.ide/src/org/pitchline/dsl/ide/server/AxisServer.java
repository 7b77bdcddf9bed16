package org.pitchline.dsl.ide.server;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** Runs Xtext's language server for one editor, from its {@code initialize} to its {@code exit}. */
public final class AxisServer {
  static final String NOT_OFFERED = "Pitchline does not offer this.";

  private AxisServer() {}

  /**
   * Speaks the protocol on two streams until the editor leaves.
   *
   * @param log where the caller writes internal faults; the editor is told of it at the first
   * @return the exit status: 0 if the editor asked for a shutdown first, otherwise 1
   */
  public static int serve(InputStream in, OutputStream out, Path log) {
    Requests server =
        Guice.createInjector(Modules.override(new ServerModule()).with(new AxisServerModule()))
            .getInstance(Requests.class);
    ExecutorService reader = Executors.newCachedThreadPool(Worker.daemon("Pitchline protocol"));
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .setExceptionHandler(AxisServer::errorOf)
            .create();
    server.connect(launcher.getRemoteProxy());
    FaultNotice notice = new FaultNotice(launcher.getRemoteProxy(), log);
    Future<Void> listening = launcher.startListening();
    reader.execute(() -> exitAfter(listening, server));
    boolean shutDown = server.awaitExit();
    reader.shutdown();
    notice.close();
    return shutDown ? 0 : 1;
  }

  /** The protocol's interfaces throw for each request that this server does not offer. */
  private static ResponseError errorOf(Throwable fault) {
    if (fault instanceof UnsupportedOperationException) {
      return new ResponseError(ResponseErrorCode.MethodNotFound, NOT_OFFERED, null);
    }
    if (Throwables.getRootCause(fault) instanceof ResponseErrorException answer) {
      return answer.getResponseError();
    }
    String message = "Pitchline failed on a request through a fault of its own.";
    InternalFaults.log(message, fault);
    return new ResponseError(ResponseErrorCode.InternalError, message, null);
  }

  private static void exitAfter(Future<Void> listening, Requests server) {
    try {
      Uninterruptibles.getUninterruptibly(listening);
    } catch (ExecutionException broken) {
      InternalFaults.log("The language server lost its editor.", broken);
    }
    server.exit();
  }
}
