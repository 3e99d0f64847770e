/**
 * The part of the media server that records from a camera: libmediaplayerservice and stagefright.
 */
@NullMarked
package dev.pinhole.internal.media;

import org.jspecify.annotations.NullMarked;
