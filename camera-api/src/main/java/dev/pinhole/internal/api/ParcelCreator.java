package dev.pinhole.internal.api;

import android.os.Parcel;
import android.os.Parcelable;
import java.lang.reflect.Array;

/** A {@code CREATOR}. As it stands, it is for a class that only a phone's binder can carry. */
public class ParcelCreator<T> implements Parcelable.Creator<T> {
  private final Class<T> type;

  public ParcelCreator(Class<T> type) {
    this.type = type;
  }

  public static UnsupportedOperationException refusal(Class<?> type) {
    return new UnsupportedOperationException(
        "Pinhole has no binder, so a " + type.getSimpleName() + " cannot pass through a Parcel.");
  }

  @Override
  public T createFromParcel(Parcel source) {
    throw refusal(type);
  }

  @Override
  @SuppressWarnings("unchecked") // It is an array of that type.
  public T[] newArray(int size) {
    return (T[]) Array.newInstance(type, size);
  }
}
