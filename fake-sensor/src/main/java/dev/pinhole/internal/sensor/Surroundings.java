package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.world.World;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What lies outside one phone: the scene, and how the phone is held. Guarded by the stack lock. */
public final class Surroundings {
  /** A frame, with the camera that made it and the size of its preview. */
  public record View(CameraSpec camera, Exposure exposure, Size size) {}

  private final long seed;
  private final long startedAt;
  private final List<FrameSource> streaming = new ArrayList<>();
  private final List<IntConsumer> tiltListeners = new ArrayList<>();
  private final Set<String> torches = new HashSet<>();
  private World world;
  private long shownAt;
  private int tilt;
  private @Nullable View latestView;

  public Surroundings(World world, long now, long seed) {
    this.world = world;
    this.shownAt = now;
    this.seed = seed;
    this.startedAt = now;
  }

  public void show(World newWorld, long now) {
    world = newWorld;
    shownAt = now;
  }

  public World world() {
    return world;
  }

  /** Degrees clockwise from portrait. */
  public int tilt() {
    return tilt;
  }

  public void setTilt(int degrees) {
    tilt = degrees;
    tiltListeners.forEach(listener -> listener.accept(degrees));
  }

  /** Stands in for the accelerometer. */
  public void addTiltListener(IntConsumer listener) {
    tiltListeners.add(listener);
  }

  /** The sensors that are making frames, in the order in which they began. */
  public List<FrameSource> streaming() {
    return List.copyOf(streaming);
  }

  void setStreaming(FrameSource sensor, boolean on) {
    streaming.remove(sensor);
    if (on) {
      streaming.add(sensor);
    }
  }

  /** The latest frame of any sensor. */
  public @Nullable View latestView() {
    return latestView;
  }

  void setLatestView(View view) {
    latestView = view;
  }

  /** Lights a camera's torch, or puts it out. */
  public void setTorch(String cameraId, boolean on) {
    if (on) {
      torches.add(cameraId);
    } else {
      torches.remove(cameraId);
    }
  }

  Moment at(long now, ZonedDateTime date, String cameraId) {
    // A frame that is made late may bear a time from before its scene was shown.
    long sceneTime = Math.max(0, now - shownAt);
    boolean lit = torches.size() > (torches.contains(cameraId) ? 1 : 0);
    return new Moment(
        world,
        sceneTime,
        world.propsAt(sceneTime),
        tilt,
        seed,
        now - startedAt,
        date,
        lit ? Lamp.TORCH : Lamp.OFF);
  }
}
