package com.google.android.gms.tasks;

import android.os.Handler;
import android.os.Looper;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** A stand-in, since Maven Central lacks the real one. */
@SuppressWarnings("FutureReturnValueIgnored")
public class Task<T> {
  static final Executor MAIN = work -> new Handler(Looper.getMainLooper()).post(work);

  final CompletableFuture<T> future = new CompletableFuture<>();

  public boolean isComplete() {
    return future.isDone();
  }

  public boolean isCanceled() {
    return future.isCancelled();
  }

  public boolean isSuccessful() {
    return isComplete() && !future.isCompletedExceptionally();
  }

  public T getResult() {
    return future.getNow(null);
  }

  public Exception getException() {
    return isCanceled()
        ? null
        : future.handle((result, failure) -> (Exception) failure).getNow(null);
  }

  public Task<T> addOnCompleteListener(OnCompleteListener<T> listener) {
    return addOnCompleteListener(MAIN, listener);
  }

  public Task<T> addOnCompleteListener(Executor executor, OnCompleteListener<T> listener) {
    future.whenComplete((result, failure) -> executor.execute(() -> listener.onComplete(this)));
    return this;
  }

  public Task<T> addOnSuccessListener(OnSuccessListener<? super T> listener) {
    future.thenAccept(result -> MAIN.execute(() -> listener.onSuccess(result)));
    return this;
  }

  public <R> Task<R> continueWithTask(Executor executor, Continuation<T, Task<R>> continuation) {
    var next = new Task<R>();
    addOnCompleteListener(
        executor,
        done -> {
          try {
            next.follow(continuation.then(done));
          } catch (Exception e) {
            next.future.completeExceptionally(e);
          }
        });
    return next;
  }

  public <R> Task<R> onSuccessTask(SuccessContinuation<T, R> continuation) {
    return continueWithTask(
        MAIN,
        done ->
            isSuccessful()
                ? continuation.then(getResult())
                : isCanceled() ? Tasks.forCanceled() : Tasks.forException(getException()));
  }

  private void follow(Task<T> other) {
    other.future.whenComplete(
        (result, failure) -> {
          if (failure == null) {
            future.complete(result);
          } else {
            future.completeExceptionally(failure);
          }
        });
  }
}
