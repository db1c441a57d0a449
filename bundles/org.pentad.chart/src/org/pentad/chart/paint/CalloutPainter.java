package org.pentad.chart.paint;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import org.pentad.chart.Palette;
import org.pentad.chart.scene.Box;
import org.pentad.chart.scene.Overlay;
import org.pentad.chart.words.Note;

/** Paints a note in a card beside what it describes. */
final class CalloutPainter {
    private static final int PADDING = 10;
    private static final int DISTANCE = 10;
    private static final int WIDEST_TEXT = 380;
    private static final int RADIUS = 6;
    private static final double SHADOW = 0.07;

    private final Palette palette;
    private final Surface surface;

    CalloutPainter(Palette palette, Surface surface) {
        this.palette = palette;
        this.surface = surface;
    }

    void paint(Overlay.Callout callout, Box room) {
        Note note = callout.note();
        int labels = note.lines().stream()
                .mapToInt(
                        line -> line.label().isEmpty() ? 0 : surface.width(line.label(), Surface.Face.PLAIN) + PADDING)
                .reduce(0, Math::max);
        int widest = Math.max(WIDEST_TEXT / 4, Math.min(WIDEST_TEXT, room.width() - labels - 3 * PADDING));
        List<Note.Line> lines = note.lines().stream()
                .flatMap(line -> wrapped(line, widest).stream())
                .toList();
        String title = surface.shortened(note.title(), Surface.Face.BOLD, labels + widest);
        int width = lines.stream()
                .mapToInt(line -> labels + surface.width(line.text(), Surface.Face.PLAIN))
                .reduce(surface.width(title, Surface.Face.BOLD), Math::max);
        int pitch = surface.lineHeight() + 1;
        Box card = placed(callout.beside(), width + 2 * PADDING, (lines.size() + 1) * pitch + 2 * PADDING, room);
        for (int spread = 1; spread <= 2; spread++) {
            surface.tint(
                    0x000000, SHADOW, new Box(card.x(), card.y() + 2, card.width(), card.height()).grown(spread - 1));
        }
        surface.fillRound(palette.header(), card, RADIUS);
        surface.outline(
                note.tone() == Note.Tone.BAD ? palette.late() : palette.strongGrid(),
                Surface.Stroke.THIN,
                card,
                RADIUS);
        int x = card.x() + PADDING;
        int y = card.y() + PADDING + pitch / 2 - 2;
        surface.text(title, Surface.Face.BOLD, colour(note.tone()), x, y);
        y += 3;
        for (Note.Line line : lines) {
            y += pitch;
            surface.text(line.label(), Surface.Face.PLAIN, palette.faintText(), x, y);
            surface.text(line.text(), Surface.Face.PLAIN, colour(line.tone()), x + labels, y);
        }
    }

    /** Below the thing, else above it, else at its side; and always within the room. */
    private static Box placed(Box beside, int width, int height, Box room) {
        int x = beside.x();
        int y = beside.bottom() + DISTANCE;
        if (y + height > room.bottom()) {
            y = beside.y() - DISTANCE - height;
        }
        if (y < room.y()) {
            y = Math.max(room.y(), room.bottom() - height) / 2;
            boolean fitsRight = beside.right() + 2 * DISTANCE + width <= room.right();
            x = fitsRight ? beside.right() + 2 * DISTANCE : beside.x() - DISTANCE - width;
        }
        return new Box(Math.max(room.x() + 2, Math.min(x, room.right() - width - 2)), y, width, height);
    }

    private List<Note.Line> wrapped(Note.Line line, int room) {
        BreakIterator breaks = BreakIterator.getLineInstance();
        breaks.setText(line.text());
        List<Note.Line> lines = new ArrayList<>();
        int start = 0;
        int end = 0;
        for (int next = breaks.next(); next != BreakIterator.DONE; next = breaks.next()) {
            if (end > start && surface.width(line.text().substring(start, next), Surface.Face.PLAIN) > room) {
                lines.add(new Note.Line(
                        start == 0 ? line.label() : "", line.text().substring(start, end), line.tone()));
                start = end;
            }
            end = next;
        }
        lines.add(new Note.Line(start == 0 ? line.label() : "", line.text().substring(start), line.tone()));
        return lines;
    }

    private int colour(Note.Tone tone) {
        return switch (tone) {
            case PLAIN -> palette.text();
            case GOOD -> palette.accent();
            case BAD -> palette.late();
        };
    }
}
