package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.sensor.Lens;

/** {@code OMX_IndexConfigCommonFocusStatus} and {@code OMX_IndexConfigFocusDistance}. */
public record FocusStatus(FocusState state, Lens lens) {}
