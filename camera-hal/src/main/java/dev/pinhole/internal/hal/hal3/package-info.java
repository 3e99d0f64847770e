/**
 * A HAL3 camera over the shared sensor: hardware/interfaces/camera/device/3.2.
 *
 * <p>{@link dev.pinhole.internal.hal.hal3.CameraDeviceSession} is what the service calls. Behind it
 * {@code RequestPipeline} exposes one request on each of the sensor's frames.
 *
 * <pre>
 *   frame n:    shutter, 3A partial, buffers       a JPEG follows 90 ms later
 *   frame n+1:  shutter, 3A partial, buffers, and then the final metadata of frame n
 * </pre>
 */
@NullMarked
package dev.pinhole.internal.hal.hal3;

import org.jspecify.annotations.NullMarked;
