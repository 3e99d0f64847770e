package com.google.android.gms.tasks;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;

/** A stand-in, since Maven Central lacks the real one. */
public final class Tasks {
  private Tasks() {}

  public static <T> Task<T> forResult(T result) {
    var task = new Task<T>();
    task.future.complete(result);
    return task;
  }

  public static <T> Task<T> forException(Exception failure) {
    var task = new Task<T>();
    task.future.completeExceptionally(failure);
    return task;
  }

  public static <T> Task<T> forCanceled() {
    return forException(new CancellationException());
  }

  public static <T> Task<T> call(Callable<T> work) {
    return forResult(true).continueWithTask(Task.MAIN, done -> forResult(work.call()));
  }

  public static <T> T await(Task<T> task) throws ExecutionException, InterruptedException {
    return task.future.get();
  }
}
