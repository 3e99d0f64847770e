package android.os;

/** Something that can be written to the SDK's {@code Parcel}. */
public interface Parcelable {
  int PARCELABLE_WRITE_RETURN_VALUE = 1;
  int CONTENTS_FILE_DESCRIPTOR = 1;

  interface Creator<T> {
    T createFromParcel(Parcel source);

    T[] newArray(int size);
  }

  interface ClassLoaderCreator<T> extends Creator<T> {
    T createFromParcel(Parcel source, ClassLoader loader);
  }

  int describeContents();

  void writeToParcel(Parcel dest, int flags);
}
