package dev.pinhole.internal.omx.il;

import dev.pinhole.internal.core.buffer.GraphicBuffer;

/**
 * {@code OMX_COMPONENTTYPE}. A call that fails throws {@link OMXException}.
 *
 * <pre>
 *   client --FillThisBuffer--&gt; component --FillBufferDone--&gt; client
 * </pre>
 *
 * Between those two calls only the component may touch the buffer.
 */
public interface OMXComponent {
  OMXState getState();

  void SendCommand(OMXCommand command);

  /** Needs the Loaded state, or the port disabled. */
  void SetParameter(Port port, PortDefinition definition);

  void SetConfig(OMXConfig config);

  FocusStatus getFocusStatus();

  /** Needs the port to be waiting for buffers: on the way to Idle, or being enabled. */
  OMXBufferHeader UseBuffer(Port port, GraphicBuffer buffer);

  void FreeBuffer(OMXBufferHeader header);

  void FillThisBuffer(OMXBufferHeader header);

  void EmptyThisBuffer(OMXBufferHeader header);

  /** {@code OMX_FreeHandle}. It works in any state, and lets go of every buffer. */
  void FreeHandle();
}
