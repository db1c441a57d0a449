package org.pentad.ui.internal;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.files.AtomicFile;
import org.pentad.core.input.InputException;
import org.pentad.core.text.Texts;
import org.pentad.model.Shop;
import org.pentad.model.files.ModelFiles;
import org.pentad.ui.Findings;
import org.pentad.ui.Parts;
import org.pentad.ui.SessionEvent;
import org.pentad.ui.Sessions;
import org.pentad.ui.ShopSession;
import org.pentad.ui.UiJobs;

/**
 * A copy of a shop's unsaved work, in a folder of its own. The workbench that writes it holds a lock on it, so a copy
 * without a lock was left by a crash.
 */
public final class Recovery {
    private static final Texts TEXTS = Texts.of(Recovery.class);
    private static final String SHOP = "shop" + ModelFiles.EXTENSION;
    private static final String ORIGIN = "origin";
    private static final String LOCK = "lock";
    /** Trying one's own lock would release it on some systems. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private @Nullable FileChannel lock;

    private Recovery(Path folder) {
        this.folder = folder;
    }

    /** A place for a new copy. Nothing is written yet. */
    public static Recovery create() {
        return new Recovery(root().resolve(UUID.randomUUID().toString()));
    }

    /** The copies that crashes have left, the newest first. */
    public static List<Recovery> orphans() {
        File[] folders = Objects.requireNonNullElse(root().toFile().listFiles(), new File[0]);
        return Arrays.stream(folders)
                .map(folder -> new Recovery(folder.toPath()))
                .filter(Recovery::isOrphan)
                .sorted(Comparator.comparing(Recovery::time).reversed())
                .toList();
    }

    /** Replaces the copy. */
    public synchronized void write(String name, Optional<Path> source, byte[] content) throws IOException {
        if (lock == null) {
            OWN.add(folder);
            FileChannel channel = FileChannel.open(
                    Files.createDirectories(folder).resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            channel.lock();
        }
        String origin =
                name.replaceAll("\\R", " ") + "\n" + source.map(Path::toString).orElse("");
        AtomicFile.write(folder.resolve(ORIGIN), out -> out.write(origin.getBytes(StandardCharsets.UTF_8)));
        AtomicFile.write(folder.resolve(SHOP), out -> out.write(content));
    }

    /** Deletes the copy, if there is one. */
    public synchronized void discard() {
        try {
            Files.deleteIfExists(folder.resolve(SHOP));
            if (lock != null) {
                lock.close();
                lock = null;
            }
            Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                    .forEach(File::delete);
            Files.deleteIfExists(folder);
            OWN.remove(folder);
        } catch (IOException e) {
            ILog.of(Recovery.class).warn("Cannot delete " + folder, e);
        }
    }

    /** The shop's name. */
    public String name() {
        return origin().stream().findFirst().orElse(SHOP);
    }

    /** The file that the shop came from. */
    public Optional<Path> source() {
        return origin().stream().skip(1).findFirst().map(Path::of);
    }

    /** When the copy was written. */
    public Instant time() {
        return Instant.ofEpochMilli(folder.resolve(SHOP).toFile().lastModified());
    }

    /** Opens the copy as an unsaved shop, in place of an unchanged editor on its file. */
    public void recover() {
        // A file that has changed since then, or that is being edited, must not be what Save writes.
        Optional<ShopSession> rival = Sessions.all().stream()
                .filter(open -> source().isPresent() && open.document().source().equals(source()))
                .findFirst();
        boolean edited = rival.filter(open -> open.document().isDirty()).isPresent();
        Optional<Path> target =
                source().filter(file -> !edited && file.toFile().lastModified() <= time().toEpochMilli());
        String name = target.isPresent() || source().isEmpty()
                ? name()
                : TEXTS.get("recovered", name().replaceFirst("\\.pentad$", ""));
        UiJobs.run(name, monitor -> {
            try {
                Shop shop = ModelFiles.load(folder.resolve(SHOP));
                UiJobs.inUi(() -> {
                    if (isOrphan()) {
                        open(shop, name, target);
                        rival.filter(open -> target.isPresent())
                                .map(open -> Parts.page().findEditor(open.document()))
                                .ifPresent(editor -> Parts.page().closeEditor(editor, true));
                    }
                });
            } catch (InputException e) {
                Findings.show(TEXTS.get("cannotRecover", name), e.findings());
            }
        });
    }

    /** The old copy goes only when the shop is closed or saved: a second crash loses nothing. */
    private void open(Shop shop, String name, Optional<Path> target) {
        OWN.add(folder);
        ShopSession session = Sessions.open(shop, name, target);
        session.document().markUnsaved();
        session.addListener((changed, event) -> {
            if (event == SessionEvent.CLOSED || !changed.document().isDirty()) {
                discard();
            }
        });
    }

    private boolean isOrphan() {
        if (OWN.contains(folder) || !Files.exists(folder.resolve(SHOP))) {
            return false;
        }
        try (FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    private List<String> origin() {
        try {
            return Files.readAllLines(folder.resolve(ORIGIN));
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Path root() {
        return Home.folder().resolve("recovery");
    }
}
