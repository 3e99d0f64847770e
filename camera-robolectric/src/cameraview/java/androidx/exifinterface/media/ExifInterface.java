package androidx.exifinterface.media;

import java.io.IOException;
import java.io.InputStream;

/** A stand-in, since Maven Central lacks the real one. */
public class ExifInterface extends android.media.ExifInterface {
  public ExifInterface(InputStream jpeg) throws IOException {
    super(jpeg);
  }
}
