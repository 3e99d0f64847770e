package dev.pinhole.internal.robolectric.platform;

import android.content.ContentResolver;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.net.Uri;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowMediaStore.ShadowImages.ShadowMedia;

/** Reads the picture that a URI names. Robolectric gives a blank one, whatever the URI. */
@Implements(className = "android.provider.MediaStore$Images$Media")
public class MediaStoreShadow {
  @Implementation
  protected static @Nullable Bitmap getBitmap(ContentResolver resolver, Uri uri)
      throws IOException {
    try (InputStream in = resolver.openInputStream(uri)) {
      if (in == null) {
        throw new FileNotFoundException(uri.toString());
      }
      byte[] file = in.readAllBytes();
      Bitmap bitmap = BitmapFactory.decodeByteArray(file, 0, file.length);
      return bitmap != null || isForMlKit() ? bitmap : Blank.of(resolver, uri);
    } catch (IOException | UnsupportedOperationException unreadable) {
      if (isForMlKit()) {
        throw unreadable;
      }
      return Blank.of(resolver, uri);
    }
  }

  /** A test may count on the blank one for a made-up URI, but a scan of it would prove nothing. */
  private static boolean isForMlKit() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(frame -> frame.getClassName().startsWith("com.google.mlkit.")));
  }

  private static final class Blank extends ShadowMedia {
    static Bitmap of(ContentResolver resolver, Uri uri) {
      return getBitmap(resolver, uri);
    }
  }
}
