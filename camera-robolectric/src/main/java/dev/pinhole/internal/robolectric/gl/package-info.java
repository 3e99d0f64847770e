/**
 * Just enough EGL and OpenGL ES 2 to move a texture to a surface. A draw call runs its vertex
 * shader, checks that its fragment shader only passes a texture on, and notes the triangles. Pixels
 * are made when somebody reads them. Any other drawing is refused.
 */
@NullMarked
package dev.pinhole.internal.robolectric.gl;

import org.jspecify.annotations.NullMarked;
