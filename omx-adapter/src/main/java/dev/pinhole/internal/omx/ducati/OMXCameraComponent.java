package dev.pinhole.internal.omx.ducati;

import dev.pinhole.fault.Call;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.FocusStatus;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXComponent;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.trace.Layer;
import org.jspecify.annotations.Nullable;

/** {@code OMX.TI.DUCATI1.VIDEO.CAMERA}: checks each call against OpenMAX's rules, and routes it. */
final class OMXCameraComponent implements OMXComponent {
  private final Platform platform;
  private final PhoneSpec phone;
  private final Surroundings surroundings;
  private final Tracer trace;
  private final StackQueue queue;
  private final OMXPorts ports;
  private final EventSource events;
  private final CommandProcessor commands;
  private @Nullable PreviewPipeline pipeline;

  OMXCameraComponent(
      Platform platform, PhoneSpec phone, Surroundings surroundings, OMXCallbacks callbacks) {
    this.platform = platform;
    this.phone = phone;
    this.surroundings = surroundings;
    this.trace = platform.tracer(Layer.OMX, OMXCameraComponent.class);
    this.queue = platform.scheduler().newQueue("Ducati");
    this.ports = new OMXPorts(trace, callbacks);
    this.events = new EventSource(trace, callbacks);
    this.commands = new CommandProcessor(trace, queue, ports, this::onCommandFinished);
  }

  @Override
  public OMXState getState() {
    return commands.state();
  }

  @Override
  public void SendCommand(OMXCommand command) {
    try (var hop = trace.down("SendCommand", command)) {
      checkNotInvalid();
      if (platform.faults().admit(Call.FIRMWARE_COMMAND)) {
        commands.submit(command);
      }
    } catch (StatusException fault) {
      throw OMXError.HARDWARE.because(String.valueOf(fault.getMessage()));
    }
  }

  @Override
  public void SetParameter(Port index, PortDefinition definition) {
    try (var hop = trace.down("SetParameter", index + " " + definition)) {
      checkNotInvalid();
      OMXPort port = ports.get(index);
      if (port.enabled && getState() != OMXState.LOADED) {
        throw OMXError.INCORRECT_STATE_OPERATION.because(
            index + " is enabled in " + getState() + ".");
      }
      port.definition = definition;
    }
  }

  @Override
  public void SetConfig(OMXConfig config) {
    try (var hop = trace.down("SetConfig", config)) {
      checkNotInvalid();
      if (config instanceof OMXConfig.SensorSelect select) {
        selectSensor(select.cameraId());
      } else if (config instanceof OMXConfig.CallbackRequest request) {
        events.request(request.index(), request.enable());
      } else {
        pipeline().configure(config);
      }
    }
  }

  @Override
  public FocusStatus getFocusStatus() {
    checkNotInvalid();
    return pipeline().focusStatus();
  }

  @Override
  public OMXBufferHeader UseBuffer(Port port, GraphicBuffer buffer) {
    try (var hop = trace.down("UseBuffer", port + " " + buffer)) {
      checkNotInvalid();
      if (!commands.wantsBuffersFor(port)) {
        throw OMXError.INCORRECT_STATE_OPERATION.because(port + " is not waiting for buffers.");
      }
      commands.retry();
      return ports.get(port).register(buffer);
    }
  }

  @Override
  public void FreeBuffer(OMXBufferHeader header) {
    try (var hop = trace.down("FreeBuffer", header)) {
      ports.get(header.port()).unregister(header);
      commands.retry();
    }
  }

  @Override
  public void FillThisBuffer(OMXBufferHeader header) {
    try (var hop = trace.down("FillThisBuffer", header)) {
      accept(header, false);
    }
  }

  @Override
  public void EmptyThisBuffer(OMXBufferHeader header) {
    try (var hop = trace.down("EmptyThisBuffer", header)) {
      accept(header, true);
    }
  }

  @Override
  public void FreeHandle() {
    try (var hop = trace.down("FreeHandle")) {
      commands.invalidate();
      updateStreaming();
      queue.clear();
      ports.select(Port.ALL).forEach(OMXPort::abandon);
    }
  }

  private void accept(OMXBufferHeader header, boolean asInput) {
    checkNotInvalid();
    OMXPort port = ports.get(header.port());
    if (port.isInput() != asInput) {
      throw OMXError.BAD_PORT_INDEX.because(header.port() + " runs the other way.");
    }
    if (!port.enabled || (getState() != OMXState.EXECUTING && getState() != OMXState.PAUSE)) {
      throw OMXError.INCORRECT_STATE_OPERATION.because(header.port() + " is not running.");
    }
    port.accept(header);
  }

  private void selectSensor(int cameraId) {
    if (getState() != OMXState.LOADED || cameraId < 0 || cameraId >= phone.cameras().size()) {
      throw OMXError.BAD_PARAMETER.because(
          "Cannot select sensor " + cameraId + " in " + getState() + ".");
    }
    CameraSpec camera = phone.cameras().get(cameraId);
    var sensor = new Sensor(platform, camera, surroundings);
    var stills = new StillPipeline(sensor, new StillCamera(phone, camera), ports, queue, events);
    pipeline = new PreviewPipeline(sensor, stills, ports, queue, events);
  }

  private void onCommandFinished(OMXEvent outcome) {
    updateStreaming();
    events.EventHandler(outcome);
  }

  private void updateStreaming() {
    if (pipeline != null) {
      pipeline.setStreaming(getState() == OMXState.EXECUTING && ports.get(Port.PREVIEW).enabled);
    }
  }

  private PreviewPipeline pipeline() {
    if (pipeline == null) {
      throw OMXError.NOT_READY.because("No sensor is selected.");
    }
    return pipeline;
  }

  private void checkNotInvalid() {
    if (getState() == OMXState.INVALID) {
      throw OMXError.INVALID_STATE.because("The component is Invalid.");
    }
  }
}
