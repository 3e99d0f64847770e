/** The parts of {@code Camera2Client}, which serves the old API from a HAL3 device. */
@NullMarked
package dev.pinhole.internal.service.client2;

import org.jspecify.annotations.NullMarked;
