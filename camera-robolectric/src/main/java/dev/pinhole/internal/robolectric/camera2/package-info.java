/**
 * The binder service under Google's camera2 classes. {@code CameraServiceBinder} is "media.camera",
 * and hands out a {@code DeviceUserBinder} for each open camera; {@code DeviceCallbacks} carries
 * results back. The shadows displace Robolectric's, so that Google's code runs.
 */
@NullMarked
package dev.pinhole.internal.robolectric.camera2;

import org.jspecify.annotations.NullMarked;
