package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Transform;

/** A decoded, upright picture. Its pixels never change, so emulators may share it. */
public final class Picture {
  private record Turned(int degrees, YuvPlanes planes) {}

  private final YuvPlanes planes;
  private volatile Turned lastTurned;

  public Picture(YuvPlanes planes) {
    this.planes = planes;
    this.lastTurned = new Turned(0, planes);
  }

  /** The height when the width is 1. */
  public double aspect() {
    return (double) planes.y().height / planes.y().width;
  }

  /** Remembers the last turn, since a sensor asks for the same one frame after frame. */
  YuvPlanes turned(int degrees) {
    Turned turned = lastTurned;
    if (turned.degrees != degrees) {
      turned = new Turned(degrees, planes.transformed(new Transform(false, degrees)));
      lastTurned = turned;
    }
    return turned.planes;
  }
}
