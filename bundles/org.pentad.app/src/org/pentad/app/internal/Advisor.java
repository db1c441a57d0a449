package org.pentad.app.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pentad.ui.Parts;
import org.pentad.ui.Sessions;

/** Sets the workbench up. */
final class Advisor extends WorkbenchAdvisor {
    private final Optional<Path> file;

    Advisor(Optional<Path> file) {
        this.file = file;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Parts.PLANNING;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        window.setInitialSize(new Point(1500, 950));
        return new WorkbenchWindowAdvisor(window);
    }

    @Override
    public void postStartup() {
        file.ifPresent(Sessions::open);
    }
}
