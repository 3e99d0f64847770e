package dev.pinhole.internal.sensor;

import dev.pinhole.internal.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** What lies outside one phone: the scene, and how the phone is held. Guarded by the stack lock. */
public final class Surroundings {
  private final long seed;
  private final List<Sensor> streaming = new ArrayList<>();
  private final List<IntConsumer> tiltListeners = new ArrayList<>();
  private World world;
  private long shownAt;
  private int tilt;

  public Surroundings(World world, long now, long seed) {
    this.world = world;
    this.shownAt = now;
    this.seed = seed;
  }

  public void show(World newWorld, long now) {
    world = newWorld;
    shownAt = now;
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
  public List<Sensor> streaming() {
    return List.copyOf(streaming);
  }

  void setStreaming(Sensor sensor, boolean on) {
    streaming.remove(sensor);
    if (on) {
      streaming.add(sensor);
    }
  }

  Moment at(long now) {
    long sceneTime = now - shownAt;
    return new Moment(world, sceneTime, world.propsAt(sceneTime), tilt, seed);
  }
}
