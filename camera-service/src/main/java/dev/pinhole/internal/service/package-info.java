/**
 * libcameraservice: the "media.camera" service, which decides who gets a camera, and a {@link
 * dev.pinhole.internal.service.CameraClient} for each one that is open.
 *
 * <p>Binder tells a service who is calling. Here the caller's process id is an argument.
 */
@NullMarked
package dev.pinhole.internal.service;

import org.jspecify.annotations.NullMarked;
