package com.google.android.gms.tasks;

/** A stand-in, since Maven Central lacks the real one. */
public interface OnSuccessListener<T> {
  void onSuccess(T result);
}
