package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;

/**
 * A request as a client submits it.
 *
 * @param index its place in its burst
 */
public record Camera3Request(
    int requestId, int index, Metadata settings, List<Integer> streamIds) {}
