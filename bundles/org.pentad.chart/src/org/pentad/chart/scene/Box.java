package org.pentad.chart.scene;

/** A rectangle of pixels. */
public record Box(int x, int y, int width, int height) {
    /** The first column after it. */
    public int right() {
        return x + width;
    }

    /** The first row below it. */
    public int bottom() {
        return y + height;
    }

    /** Its middle column. */
    public int middleX() {
        return x + width / 2;
    }

    /** Its middle row. */
    public int middleY() {
        return y + height / 2;
    }

    /** Larger by some pixels on each side. */
    public Box grown(int pixels) {
        return new Box(x - pixels, y - pixels, width + 2 * pixels, height + 2 * pixels);
    }

    /** Whether a pixel is one of its own. */
    public boolean contains(int pixelX, int pixelY) {
        return x <= pixelX && pixelX < right() && y <= pixelY && pixelY < bottom();
    }

    /** Whether it shares a pixel with another. */
    public boolean meets(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
}
