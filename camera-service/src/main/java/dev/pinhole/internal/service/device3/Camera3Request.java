package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;

/**
 * A request as a client submits it.
 *
 * @param index its place in its burst
 * @param reprocess whether it takes the next image of the input stream, in place of a frame
 */
public record Camera3Request(
    int requestId, int index, Metadata settings, List<Integer> streamIds, boolean reprocess) {
  public Camera3Request(int requestId, int index, Metadata settings, List<Integer> streamIds) {
    this(requestId, index, settings, streamIds, false);
  }
}
