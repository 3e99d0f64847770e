package dev.pinhole.internal.robolectric.platform;

import android.os.ParcelFileDescriptor;
import dev.pinhole.internal.media.OutputFile;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowParcelFileDescriptor;

/**
 * Remembers which file a descriptor was opened on. An app may close a descriptor as soon as a muxer
 * has it, and on Windows Java cannot duplicate one, so the file is opened again.
 */
@Implements(className = "android.os.ParcelFileDescriptor")
public class DescriptorShadow extends ShadowParcelFileDescriptor {
  private static final Map<FileDescriptor, File> FILES =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Implementation
  protected static ParcelFileDescriptor open(File file, int mode) throws FileNotFoundException {
    ParcelFileDescriptor opened = ShadowParcelFileDescriptor.open(file, mode);
    if ((mode & ParcelFileDescriptor.MODE_WRITE_ONLY) != 0) {
      remember(opened.getFileDescriptor(), file);
    }
    return opened;
  }

  @Implementation
  @Override
  protected ParcelFileDescriptor dup() throws IOException {
    ParcelFileDescriptor copy = super.dup();
    File file = fileOf(getFileDescriptor());
    if (file != null) {
      remember(copy.getFileDescriptor(), file);
    }
    return copy;
  }

  static @Nullable File fileOf(FileDescriptor descriptor) {
    File file = FILES.get(descriptor);
    return file != null && file.isFile() ? file : null;
  }

  static void remember(FileDescriptor descriptor, File file) {
    FILES.put(descriptor, file);
  }

  public static OutputFile outputTo(FileDescriptor descriptor) throws IOException {
    File file = fileOf(descriptor);
    return file != null ? OutputFile.open(file) : OutputFile.of(descriptor);
  }
}
