package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;

/** {@code OMX_PARAM_PORTDEFINITIONTYPE}: a port's picture size, and how many buffers it needs. */
public record PortDefinition(Size size, int bufferCount) {
  /** The size that a buffer must have, padding included. */
  public Size paddedSize() {
    return new Size(Nv12Image.strideFor(size), size.height());
  }

  @Override
  public String toString() {
    return bufferCount + " of " + size;
  }
}
