package dev.pinhole.internal.core.camera;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;

/** A frame lent to the recorder, which must hand it back with {@code releaseRecordingFrame}. */
public record VideoFrame(GraphicBuffer buffer, Pixels pixels, long timestamp) {}
