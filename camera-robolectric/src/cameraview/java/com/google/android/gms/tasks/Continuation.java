package com.google.android.gms.tasks;

/** A stand-in, since Maven Central lacks the real one. */
public interface Continuation<T, R> {
  R then(Task<T> task) throws Exception;
}
