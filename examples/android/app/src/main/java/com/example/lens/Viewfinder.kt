package com.example.lens

import androidx.camera.compose.CameraXViewfinder
import androidx.camera.core.CameraSelector
import androidx.camera.core.Preview
import androidx.camera.core.SurfaceRequest
import androidx.camera.core.UseCase
import androidx.camera.lifecycle.ProcessCameraProvider
import androidx.camera.lifecycle.awaitInstance
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.lifecycle.compose.LocalLifecycleOwner
import kotlinx.coroutines.awaitCancellation

/** Shows the back camera, and runs [useCases] on it for as long as it does. */
@Composable
fun Viewfinder(useCases: List<UseCase>) {
    val context = LocalContext.current
    val owner = LocalLifecycleOwner.current
    var request by remember { mutableStateOf<SurfaceRequest?>(null) }

    LaunchedEffect(owner, useCases) {
        val preview = Preview.Builder().build().apply { setSurfaceProvider { request = it } }
        val all = (useCases + preview).toTypedArray()
        val provider = ProcessCameraProvider.awaitInstance(context)
        provider.bindToLifecycle(owner, CameraSelector.DEFAULT_BACK_CAMERA, *all)
        try {
            awaitCancellation()
        } finally {
            provider.unbind(*all)
        }
    }
    request?.let { CameraXViewfinder(it, Modifier.fillMaxSize()) }
}
