/**
 * libcameraservice: the "media.camera" service, which decides who gets a camera, and a client for
 * each one that is open. The old API's process sees only {@link
 * dev.pinhole.internal.service.ICameraService} and {@link dev.pinhole.internal.service.ICamera}.
 *
 * <p>Binder tells a service who is calling. Here the caller's process id is an argument.
 */
@NullMarked
package dev.pinhole.internal.service;

import org.jspecify.annotations.NullMarked;
