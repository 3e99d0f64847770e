package com.example.lens

import android.content.Context
import androidx.camera.core.ImageCapture
import androidx.camera.core.ImageCaptureException
import androidx.camera.core.takePicture
import androidx.camera.video.FileOutputOptions
import androidx.camera.video.Quality
import androidx.camera.video.QualitySelector
import androidx.camera.video.Recorder
import androidx.camera.video.Recording
import androidx.camera.video.VideoCapture
import androidx.camera.video.VideoRecordEvent
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.Row
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.Button
import androidx.compose.material3.Card
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.unit.dp
import kotlinx.coroutines.launch
import java.io.File

val Context.photoFile get() = File(filesDir, "photo.jpg")
val Context.videoFile get() = File(filesDir, "video.mp4")

/** Takes a photo or records a video, and says how that went. */
@Composable
fun CaptureScreen() {
    val context = LocalContext.current
    val scope = rememberCoroutineScope()
    val photo = remember { ImageCapture.Builder().build() }
    val video = remember { VideoCapture.withOutput(Recorder.Builder().setQualitySelector(QualitySelector.from(Quality.SD)).build()) }
    var recording by remember { mutableStateOf<Recording?>(null) }
    var status by remember { mutableStateOf("Ready") }

    suspend fun takePhoto() {
        status =
            try {
                photo.takePicture(ImageCapture.OutputFileOptions.Builder(context.photoFile).build())
                "Photo saved"
            } catch (e: ImageCaptureException) {
                "The photo failed"
            }
    }

    fun record() {
        val file = FileOutputOptions.Builder(context.videoFile).build()
        recording =
            video.output.prepareRecording(context, file).start(context.mainExecutor) { event ->
                if (event is VideoRecordEvent.Finalize) {
                    recording = null
                    status = if (event.hasError()) "The video failed" else "Video saved"
                } else {
                    status = "Recording, ${event.recordingStats.recordedDurationNanos / 1_000_000_000} s"
                }
            }
    }

    Box(Modifier.fillMaxSize(), Alignment.BottomCenter) {
        Viewfinder(listOf(photo, video))
        Column(Modifier.padding(24.dp), Arrangement.spacedBy(8.dp), Alignment.CenterHorizontally) {
            Card { Text(status, Modifier.padding(16.dp)) }
            Row(horizontalArrangement = Arrangement.spacedBy(8.dp)) {
                Button(onClick = { scope.launch { takePhoto() } }) { Text("Photo") }
                Button(onClick = { recording?.stop() ?: record() }) { Text(if (recording == null) "Record" else "Stop") }
            }
        }
    }
}
