package com.google.android.gms.tasks;

/** A stand-in, since Maven Central lacks the real one. */
public class TaskCompletionSource<T> {
  private final Task<T> task = new Task<>();

  public Task<T> getTask() {
    return task;
  }

  public void setResult(T result) {
    trySetResult(result);
  }

  public boolean trySetResult(T result) {
    return task.future.complete(result);
  }

  public boolean trySetException(Exception failure) {
    return task.future.completeExceptionally(failure);
  }
}
