/**
 * libcameraservice/device3: the service's side of a HAL3 camera, under both APIs.
 *
 * <p>Requests go down through {@code RequestThread}. Three routes come back, in no fixed order:
 * shutters and errors go straight to the client, metadata goes through the result queue and {@code
 * FrameProcessorBase}, and pixels go to each stream's surface.
 */
@NullMarked
package dev.pinhole.internal.service.device3;

import org.jspecify.annotations.NullMarked;
