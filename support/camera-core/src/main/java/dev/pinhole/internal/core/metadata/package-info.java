/** {@code camera_metadata}: the tags of camera2, and the container that carries their values. */
@NullMarked
package dev.pinhole.internal.core.metadata;

import org.jspecify.annotations.NullMarked;
