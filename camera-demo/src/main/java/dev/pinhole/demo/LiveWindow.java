package dev.pinhole.demo;

import android.graphics.Rect;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.Screenshot;
import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Trace;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** The live viewfinder's window: the controls, the picture, and the hops beside it. */
final class LiveWindow implements LiveCamera.Screen, AutoCloseable {
  private final CameraEmulator phone;
  private final LiveCamera camera;
  private final JFrame frame = new JFrame("Pinhole");
  private final PicturePanel picture;
  private final HopsPanel hops = new HopsPanel();

  /** Not a label, which would take a file's name for HTML. */
  private final JTextField status = new JTextField();

  private volatile boolean closed;

  private LiveWindow(CameraEmulator phone, Path folder) {
    this.phone = phone;
    this.camera = new LiveCamera(phone, this, folder);
    this.picture = new PicturePanel(camera::touch);
    status.setEditable(false);
    status.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    frame.add(controls(), BorderLayout.NORTH);
    frame.add(picture, BorderLayout.WEST);
    frame.add(hops, BorderLayout.CENTER);
    frame.add(status, BorderLayout.SOUTH);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }
        });
    frame.pack();
    frame.setVisible(true);
  }

  static LiveWindow open(CameraEmulator phone, Path folder) {
    LiveWindow window =
        CompletableFuture.supplyAsync(
                () -> new LiveWindow(phone, folder), SwingUtilities::invokeLater)
            .join();
    window.camera.start();
    return window;
  }

  boolean isClosed() {
    return closed;
  }

  private JPanel controls() {
    var zoom = new JSlider(0, 100, 0);
    zoom.setPreferredSize(new Dimension(140, zoom.getPreferredSize().height));
    zoom.addChangeListener(event -> camera.zoom(zoom.getValue()));
    var faults = new JPopupMenu();
    FaultMenu.of(phone)
        .forEach(
            (name, fault) ->
                faults
                    .add(name)
                    .addActionListener(
                        event -> {
                          showStatus("Fault: " + name);
                          fault.run();
                        }));
    var faultButton = new JButton("Fault...");
    faultButton.addActionListener(event -> faults.show(faultButton, 0, faultButton.getHeight()));

    var bar = new JPanel(new FlowLayout(FlowLayout.LEFT));
    bar.add(button("Take photo", camera::takePicture));
    bar.add(button("Switch camera", camera::switchCamera));
    bar.add(new JLabel("Zoom"));
    bar.add(zoom);
    bar.add(button("Open picture or video...", this::chooseScene));
    bar.add(button("The park", () -> phone.show(Scene.demo())));
    bar.add(faultButton);
    bar.add(button("Quit", this::quit));
    return bar;
  }

  private static JButton button(String label, Runnable action) {
    var button = new JButton(label);
    button.addActionListener(event -> action.run());
    return button;
  }

  private void chooseScene() {
    // Swing's own chooser would take a file's name for HTML.
    var chooser = new FileDialog(frame, "Open a picture or video");
    chooser.setVisible(true);
    for (File chosen : chooser.getFiles()) {
      Path file = chosen.toPath();
      showStatus("Reading " + file + "...");
      new Thread(() -> show(file), "scene reader").start();
    }
  }

  private void show(Path file) {
    try {
      phone.show(PhoneOptions.sceneOf(file));
      showStatus("Showing " + file);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      showStatus(String.valueOf(e.getMessage()));
    }
  }

  private void quit() {
    camera.stop(() -> closed = true);
  }

  @Override
  public void showFrame(Screenshot screen, List<Rect> faces, Optional<Rect> tracked) {
    picture.show(
        Overlay.draw(screen, new Rect(0, 0, LiveCamera.WIDTH, LiveCamera.HEIGHT), faces, tracked));
  }

  @Override
  public void showStatus(String text) {
    SwingUtilities.invokeLater(
        () -> {
          status.setText(text);
          status.setCaretPosition(0);
        });
  }

  @Override
  public void showCall(Trace journey) {
    hops.showCall(journey);
  }

  @Override
  public void showCallback(Trace journey) {
    hops.showCallback(journey);
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }
}
