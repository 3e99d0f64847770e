package com.google.android.gms.tasks;

/** A stand-in, since Maven Central lacks the real one. */
public interface OnCompleteListener<T> {
  void onComplete(Task<T> task);
}
