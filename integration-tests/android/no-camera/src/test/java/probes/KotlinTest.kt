@file:Suppress("DEPRECATION", "OVERRIDE_DEPRECATION")

package probes

import android.graphics.Rect
import android.graphics.SurfaceTexture
import android.hardware.Camera
import android.hardware.Sensor
import android.hardware.SensorEvent
import android.hardware.SensorEventListener
import android.media.ImageReader
import android.media.MediaPlayer
import android.media.MediaRecorder
import android.os.Build
import android.os.Bundle
import android.os.Handler
import android.os.Looper
import android.os.Message
import android.util.Log
import android.view.SurfaceHolder
import android.view.View
import io.mockk.every
import io.mockk.mockk
import io.mockk.mockkConstructor
import io.mockk.mockkStatic
import io.mockk.unmockkAll
import io.mockk.verify
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.resetMain
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.test.setMain
import kotlinx.coroutines.withContext
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertSame
import org.junit.Assert.assertTrue
import org.junit.Test

/** It compiles only if no package is null-marked, and no class is stricter than the SDK's. */
class Lenient :
    View.OnClickListener,
    SensorEventListener,
    MediaPlayer.OnPreparedListener,
    MediaRecorder.OnInfoListener,
    Camera.PreviewCallback,
    ImageReader.OnImageAvailableListener,
    SurfaceTexture.OnFrameAvailableListener {
    var calls = 0

    override fun onClick(v: View?) {
        calls++
    }

    override fun onSensorChanged(event: SensorEvent?) {}

    override fun onAccuracyChanged(sensor: Sensor?, accuracy: Int) {}

    override fun onPrepared(player: MediaPlayer?) {}

    override fun onInfo(recorder: MediaRecorder?, what: Int, extra: Int) {}

    override fun onPreviewFrame(data: ByteArray?, camera: Camera?) {}

    override fun onImageAvailable(reader: ImageReader?) {}

    override fun onFrameAvailable(texture: SurfaceTexture?) {}

    fun takesPlatformTypes(message: Message, holder: SurfaceHolder, tag: String?): Int {
        Log.d(tag, "text")
        Rect(null as Rect?)
        return message.obj.hashCode() + Camera.open().hashCode() + holder.lockCanvas().width
    }
}

class KotlinTest {
    @After fun unmock() = unmockkAll()

    @Test
    fun aListenerTakesNull() {
        assertEquals(1, Lenient().apply { onClick(null) }.calls)
    }

    @Test
    fun versionChecksTakeTheOldestBranch() {
        assertTrue(Build.VERSION.SDK_INT < Build.VERSION_CODES.O)
    }

    @Test
    fun mockkStubsMembersOfOtherTypes() {
        val bundle = mockk<Bundle>()
        assertSame(bundle, mockk<Message> { every { data } returns bundle }.data)
        mockk<SurfaceHolder>(relaxed = true).run {
            unlockCanvasAndPost(lockCanvas())
            verify { unlockCanvasAndPost(any()) }
        }
    }

    @Test
    fun mockkRunsPostedWorkAtOnce() {
        mockkStatic(Looper::class)
        every { Looper.getMainLooper() } returns mockk()
        mockkConstructor(Handler::class)
        every { anyConstructed<Handler>().post(any()) } answers { true.also { firstArg<Runnable>().run() } }
        var ran = false

        Handler(Looper.getMainLooper()).post { ran = true }

        assertTrue(ran)
    }

    @OptIn(ExperimentalCoroutinesApi::class)
    @Test
    fun theMainDispatcherIsReplaced() {
        Dispatchers.setMain(StandardTestDispatcher())
        try {
            runTest { assertEquals(3, withContext(Dispatchers.Main) { 3 }) }
        } finally {
            Dispatchers.resetMain()
        }
    }
}
