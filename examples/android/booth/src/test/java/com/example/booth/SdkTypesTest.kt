@file:Suppress("DEPRECATION")

package com.example.booth

import android.app.Activity
import android.content.Context
import android.content.pm.PackageManager
import android.graphics.SurfaceTexture
import android.hardware.Camera
import android.hardware.display.DisplayManager
import android.media.CamcorderProfile
import android.media.MediaRecorder
import android.os.Build
import android.os.Handler
import android.os.Looper
import android.view.Surface
import android.view.SurfaceHolder
import dev.pinhole.junit.EmulatedCamera
import dev.pinhole.junit4.EmulatedCameraRule
import dev.pinhole.testing.Contexts
import io.mockk.every
import io.mockk.mockk
import io.mockk.spyk
import io.mockk.verify
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertSame
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.rules.TemporaryFolder
import java.time.Duration

/** Where the phone meets MockK, and the SDK's classes that Pinhole does not ship. */
class SdkTypesTest {
    @get:Rule val phone = EmulatedCameraRule()

    @get:Rule val folder = TemporaryFolder()

    private val context = Contexts.mock(Context::class.java)
    private val madeBeforeThePhone = Handler(Looper.getMainLooper())

    @Test
    fun mocksAreCallbacksAndPreviewTargets() {
        val targets =
            listOf<Camera.() -> Unit>(
                { setPreviewTexture(mockk<SurfaceTexture>()) },
                { setPreviewTexture(mockk<SurfaceTexture>(relaxed = true)) },
                { setPreviewTexture(spyk(SurfaceTexture(0))) },
                { setPreviewDisplay(mockk<SurfaceHolder>(relaxed = true)) },
                { setPreviewDisplay(mockk<SurfaceHolder> { every { surface } returns mockk() }) },
            )
        for (setTarget in targets) {
            val callback = mockk<Camera.PreviewCallback>(relaxed = true)
            val camera = Camera.open().apply(setTarget)
            camera.setPreviewCallback(callback)
            camera.startPreview()
            phone.advanceFrames(3)
            camera.release()

            verify(atLeast = 2) { callback.onPreviewFrame(any(), camera) }
        }
    }

    @Test
    fun recordsAsOnAndroid12() {
        assertTrue(Build.VERSION.SDK_INT >= Build.VERSION_CODES.S)
        val profiles = CamcorderProfile.getAll("0", CamcorderProfile.QUALITY_LOW)!!
        val file = folder.newFile("clip.mp4")
        val camera = Camera.open().apply { setPreviewTexture(SurfaceTexture(0)) }.apply { unlock() }

        MediaRecorder(context).run {
            setCamera(camera)
            setVideoSource(MediaRecorder.VideoSource.CAMERA)
            setOutputFormat(profiles.recommendedFileFormat)
            setVideoProfile(profiles.videoProfiles.first())
            setOutputFile(file)
            prepare()
            start()
            phone.advance(Duration.ofMillis(500))
            stop()
            release()
        }
        camera.release()

        assertTrue(file.length() > 1000)
    }

    @Test
    fun theMainLooperAndExecutorAreThePhones() {
        val ran = mutableListOf<String>()
        madeBeforeThePhone.post { ran += "handler" }
        context.mainExecutor.execute { ran += "executor" }
        assertTrue(ran.isEmpty())

        phone.advanceFrames(1)

        assertEquals(listOf("handler", "executor"), ran)
        assertSame(Looper.myLooper(), context.mainLooper)
    }

    @Test
    @EmulatedCamera(profile = "stub")
    fun systemFeaturesAreTheProfiles() {
        assertTrue(context.packageManager.hasSystemFeature(PackageManager.FEATURE_CAMERA))
        assertFalse(context.packageManager.hasSystemFeature(PackageManager.FEATURE_CAMERA_FRONT))
    }

    @Test
    fun everyWayToTheDisplayFollowsThePhone() {
        val activity = Contexts.mock(Activity::class.java)
        val displays = context.getSystemService(DisplayManager::class.java)

        phone.rotate(270)

        for (display in listOf(activity.windowManager.defaultDisplay, displays.getDisplay(0))) {
            assertEquals(Surface.ROTATION_90, display.rotation)
        }
    }

    @Test
    fun aContextCanBeStubbedFurther() {
        val app = spyk(context) { every { packageName } returns "com.example.booth" }

        assertEquals("com.example.booth", app.packageName)
        assertTrue(PhotoBooth(app).isAvailable)
    }
}
