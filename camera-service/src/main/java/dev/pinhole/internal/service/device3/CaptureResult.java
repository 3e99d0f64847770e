package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.metadata.Metadata;

/**
 * The service's {@code CaptureResult}: a partial result, or the final one with every key.
 *
 * @param cause the hop that queued it
 */
public record CaptureResult(ResultExtras frame, Metadata metadata, boolean isFinal, long cause) {}
