package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Box;

/**
 * A face in a drawing. The landmarks are points, as empty boxes.
 *
 * @param certainty from 0, for the faintest sign of a face, to 1
 * @param leftEye the one on the left of someone who looks at the face
 */
public record FoundFace(Box box, double certainty, Box leftEye, Box rightEye, Box mouth) {}
