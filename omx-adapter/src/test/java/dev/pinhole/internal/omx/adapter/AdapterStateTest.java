package dev.pinhole.internal.omx.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.internal.omx.il.OMXError;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AdapterStateTest {
  /** Each state with the commands that it accepts, and where they lead if that is elsewhere. */
  private static final String TABLE =
      """
      INITIALIZED USE_BUFFERS_PREVIEW>LOADED_PREVIEW QUERY_RESOLUTION_PREVIEW QUERY_BUFFER_SIZE_PREVIEW_DATA USE_BUFFERS_PREVIEW_DATA
      LOADED_PREVIEW START_PREVIEW>PREVIEW STOP_PREVIEW>INITIALIZED QUERY_BUFFER_SIZE_IMAGE_CAPTURE QUERY_BUFFER_SIZE_PREVIEW_DATA USE_BUFFERS_PREVIEW_DATA
      PREVIEW STOP_PREVIEW>INITIALIZED PERFORM_AUTOFOCUS>AF START_SMOOTH_ZOOM>ZOOM START_VIDEO>VIDEO USE_BUFFERS_IMAGE_CAPTURE>LOADED_CAPTURE USE_BUFFERS_REPROCESS>LOADED_REPROCESS CANCEL_AUTOFOCUS STOP_SMOOTH_ZOOM QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      LOADED_CAPTURE START_IMAGE_CAPTURE>CAPTURE START_BRACKET_CAPTURE>BRACKETING USE_BUFFERS_VIDEO_CAPTURE
      CAPTURE STOP_IMAGE_CAPTURE>PREVIEW STOP_BRACKET_CAPTURE>PREVIEW USE_BUFFERS_REPROCESS>LOADED_REPROCESS START_IMAGE_CAPTURE QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      BRACKETING START_IMAGE_CAPTURE>CAPTURE STOP_IMAGE_CAPTURE>PREVIEW STOP_BRACKET_CAPTURE>PREVIEW
      AF CANCEL_AUTOFOCUS>PREVIEW START_SMOOTH_ZOOM>AF_ZOOM START_IMAGE_CAPTURE>CAPTURE START_VIDEO>VIDEO
      ZOOM STOP_SMOOTH_ZOOM>PREVIEW PERFORM_AUTOFOCUS>AF_ZOOM START_VIDEO>VIDEO_ZOOM CANCEL_AUTOFOCUS
      AF_ZOOM STOP_SMOOTH_ZOOM>AF CANCEL_AUTOFOCUS>ZOOM
      VIDEO STOP_VIDEO>PREVIEW PERFORM_AUTOFOCUS>VIDEO_AF START_SMOOTH_ZOOM>VIDEO_ZOOM USE_BUFFERS_IMAGE_CAPTURE>VIDEO_LOADED_CAPTURE QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      VIDEO_AF CANCEL_AUTOFOCUS>VIDEO USE_BUFFERS_IMAGE_CAPTURE>VIDEO_LOADED_CAPTURE QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      VIDEO_ZOOM STOP_SMOOTH_ZOOM>VIDEO STOP_VIDEO>ZOOM
      VIDEO_LOADED_CAPTURE START_IMAGE_CAPTURE>VIDEO_CAPTURE
      VIDEO_CAPTURE STOP_IMAGE_CAPTURE>VIDEO
      LOADED_REPROCESS USE_BUFFERS_IMAGE_CAPTURE>LOADED_REPROCESS_CAPTURE QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      LOADED_REPROCESS_CAPTURE START_IMAGE_CAPTURE>REPROCESS
      REPROCESS STOP_IMAGE_CAPTURE>PREVIEW USE_BUFFERS_REPROCESS>LOADED_REPROCESS USE_BUFFERS_IMAGE_CAPTURE>LOADED_CAPTURE START_IMAGE_CAPTURE QUERY_BUFFER_SIZE_IMAGE_CAPTURE
      """;

  @ParameterizedTest
  @EnumSource(AdapterState.class)
  void acceptsExactlyTheCommandsOfItsRow(AdapterState state) {
    String row =
        TABLE.lines().filter(line -> line.startsWith(state + " ")).findFirst().orElseThrow();
    Set<String> expected =
        new TreeSet<>(List.of((row + " START_FD STOP_FD SWITCH_TO_EXECUTING").split(" ")));
    Set<String> actual = new TreeSet<>(Set.of(state.name()));
    for (CameraCommand command : CameraCommand.values()) {
      AdapterState next = state.after(command);
      if (next != null) {
        actual.add(next == state ? command.name() : command + ">" + next);
      }
    }
    assertEquals(expected, actual);
  }

  @ParameterizedTest
  @EnumSource(AdapterState.class)
  void unwindsInAtMostThreeSteps(AdapterState start) {
    assertTrue(
        Stream.iterate(start, AdapterState::afterExit)
            .limit(4)
            .anyMatch(state -> state == AdapterState.INITIALIZED));
  }

  @ParameterizedTest
  @CsvSource({
    "INSUFFICIENT_RESOURCES, -12", "TIMEOUT, -110", "TUNNELING_UNSUPPORTED, -38",
        "BAD_PARAMETER, -22", "INVALID_STATE, -22",
    "UNSUPPORTED_SETTING, -2", "BAD_PORT_INDEX, -75", "HARDWARE, -2147483646", "SAME_STATE, -1",
        "NOT_READY, -2147483648"
  })
  void omxErrorsBecomeStatuses(OMXError error, int status) {
    assertEquals(status, ErrorUtils.omxToAndroidError(error).code());
  }
}
