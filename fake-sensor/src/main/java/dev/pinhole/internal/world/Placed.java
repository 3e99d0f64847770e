package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Mapping;

/** A prop where it stands at one moment. The box is on the stage. */
public record Placed(Prop prop, Drawing drawing, Box box, double metres, double shade) {
  /** From the drawing's coordinates to the stage's. */
  public Mapping toStage() {
    return new Mapping(0, box.width(), box.left(), box.top());
  }

  /** A box of the drawing, at this distance and in this light. */
  public Placed part(Box inDrawing) {
    return new Placed(prop, drawing, toStage().map(inDrawing), metres, shade);
  }

  public boolean covers(double stageX, double stageY) {
    return drawing.covers((stageX - box.left()) / box.width(), (stageY - box.top()) / box.width());
  }
}
