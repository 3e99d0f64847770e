package dev.pinhole.demo;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Shows the latest frame, and reports clicks on it. */
final class PicturePanel extends JPanel {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BufferedImage image;

  PicturePanel(BiConsumer<Integer, Integer> onClick) {
    setBackground(Color.BLACK);
    setPreferredSize(new Dimension(LiveCamera.WIDTH, LiveCamera.HEIGHT));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent click) {
            if (click.getY() < LiveCamera.HEIGHT) {
              onClick.accept(click.getX(), click.getY());
            }
          }
        });
  }

  /** Any thread may call this. */
  void show(BufferedImage next) {
    image = next;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics canvas) {
    super.paintComponent(canvas);
    canvas.drawImage(image, 0, 0, null);
  }
}
