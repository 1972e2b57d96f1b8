package org.rmsched.api.worker;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import org.rmsched.api.engine.Engine;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Threads;

/**
 * The child's main class. It reads a {@link Request} from standard input and writes {@link
 * Message}s to standard output. The end of its input means "stop", so it also ends when its parent
 * dies.
 */
public final class Worker {
  private static final long LAST_WORDS_MILLIS = 600;

  private final ObjectOutputStream out;
  private volatile boolean stopped;

  private Worker(ObjectOutputStream out) {
    this.out = out;
  }

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    System.setOut(System.err);
    Worker worker =
        new Worker(
            new ObjectOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
    Request request = (Request) new ObjectInputStream(System.in).readObject();
    Threads.start(worker::awaitEndOfInput);
    for (String method : request.methods()) {
      if (!worker.stopped) {
        worker.send(worker.solve(request, method));
      }
    }
    Runtime.getRuntime().halt(0);
  }

  private void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
      stopped = true;
      Thread.sleep(LAST_WORDS_MILLIS);
    } catch (IOException | InterruptedException e) {
      stopped = true;
    }
    Runtime.getRuntime().halt(0);
  }

  private Message solve(Request request, String name) {
    try {
      Method method =
          Methods.named(name).orElseThrow(() -> new Refusal("There is no method " + name + "."));
      Memory.tidy();
      return Message.of(
          Engine.withAdvice(
              Engine.solve(
                  request.problem(),
                  method,
                  request.limits(),
                  now -> send(Message.of(now, false)),
                  () -> stopped)),
          true);
    } catch (Refusal refusal) {
      return Message.failed(name, String.valueOf(refusal.getMessage()));
    }
  }

  private void send(Message message) {
    try {
      out.writeObject(message);
      out.reset();
      out.flush();
    } catch (IOException parentIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }
}
