/**
 * TI's camera adapter, from hardware/ti/omap4/camera.
 *
 * <p>{@link dev.pinhole.internal.omx.adapter.BaseCameraAdapter} holds the state machine and hands
 * frames to subscribers. {@link dev.pinhole.internal.omx.adapter.OMXCameraAdapter} turns commands
 * into OMX calls. In TI's source it is one class spread over many files; here each of those files
 * (OMXCapture, OMXFocus, OMXFD...) is a class, and all trace as {@code OMXCameraAdapter}.
 */
@NullMarked
package dev.pinhole.internal.omx.adapter;

import org.jspecify.annotations.NullMarked;
