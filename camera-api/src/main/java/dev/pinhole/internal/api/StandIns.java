package dev.pinhole.internal.api;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/**
 * Defines an empty stand-in for each type, such as {@code Parcel}, that our classes name and that
 * no SDK jar supplies. Reflection, and so mocking, fails on a class until all such types are there.
 * They cannot simply be in our jar, where they would hide the SDK's.
 *
 * <p>The build makes each class that names one call {@link #define} as it is initialised.
 */
public final class StandIns {
  /** A class can be defined only from inside its package. */
  private static final Map<String, String> NEIGHBOURS =
      Map.of(
          "android.content", "PinholeAnchor",
          "android.graphics", "ImageFormat",
          "android.hardware", "Camera$CameraInfo",
          "android.location", "PinholeAnchor",
          "android.media", "MicrophoneDirection",
          "android.media.metrics", "PinholeAnchor",
          "android.os", "Parcelable",
          "android.util", "Size",
          "android.view", "SurfaceHolder");

  private static boolean defined;

  private StandIns() {}

  public static synchronized void define() {
    if (defined) {
      return;
    }
    defined = true;
    ClassLoader loader = StandIns.class.getClassLoader();
    try {
      for (String name : new String(read("index.txt"), StandardCharsets.UTF_8).split("\n", -1)) {
        if (loader.getResource(name.replace('.', '/') + ".class") == null) {
          String home = name.substring(0, name.lastIndexOf('.'));
          Class<?> neighbour =
              loader.loadClass(home + "." + Objects.requireNonNull(NEIGHBOURS.get(home)));
          // Under a loader that takes android.* from elsewhere, our classes are not in use.
          if (neighbour.getClassLoader() == loader) {
            MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
                .defineClass(read(name + ".bin"));
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new LinkageError("camera-api is incomplete. Build it with Maven.", e);
    }
  }

  private static byte[] read(String file) throws IOException {
    try (InputStream in = StandIns.class.getResourceAsStream("stand-ins/" + file)) {
      if (in == null) {
        throw new FileNotFoundException(file);
      }
      return in.readAllBytes();
    }
  }
}
