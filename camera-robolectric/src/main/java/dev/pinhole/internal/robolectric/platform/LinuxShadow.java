package dev.pinhole.internal.robolectric.platform;

import android.system.ErrnoException;
import android.system.OsConstants;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Field;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowLinux;

/**
 * {@code Os.dup}, with which Media3's muxer keeps its output. Java has no such call, so the file is
 * opened again at the same offset. From then on the two offsets move apart.
 */
@Implements(className = "libcore.io.Linux", minSdk = 26, isInAndroidSdk = false)
public class LinuxShadow extends ShadowLinux {
  @Implementation
  protected FileDescriptor dup(FileDescriptor original) throws ErrnoException {
    if (!original.valid()) {
      throw new ErrnoException("dup", OsConstants.EBADF);
    }
    File known = DescriptorShadow.fileOf(original);
    File file = known != null ? known : byNumber(original);
    try {
      var copy = new RandomAccessFile(file, file.canWrite() ? "rw" : "r");
      copy.seek(new FileInputStream(original).getChannel().position());
      if (known != null) {
        DescriptorShadow.remember(copy.getFD(), known);
      }
      return copy.getFD();
    } catch (IOException e) {
      throw new ErrnoException("dup", OsConstants.EIO, e);
    }
  }

  private static File byNumber(FileDescriptor descriptor) {
    try {
      Field number = FileDescriptor.class.getDeclaredField("fd");
      if (number.trySetAccessible()) {
        var file = new File("/dev/fd/" + number.getInt(descriptor));
        if (file.isFile()) {
          return file;
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK keeps a descriptor's number elsewhere", e);
    }
    throw RobolectricHost.notEmulated(
        "Os.dup works on a descriptor from ParcelFileDescriptor.open. For any other file's it needs"
            + " /dev/fd, and --add-opens=java.base/java.io=ALL-UNNAMED.");
  }
}
