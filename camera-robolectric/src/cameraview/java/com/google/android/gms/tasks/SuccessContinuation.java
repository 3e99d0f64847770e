package com.google.android.gms.tasks;

/** A stand-in, since Maven Central lacks the real one. */
public interface SuccessContinuation<T, R> {
  Task<R> then(T result) throws Exception;
}
