package org.pentad.ui.gantt.internal;

import java.util.Arrays;

/** What the buttons above the chart do. The id names the command, the icon and the texts. */
enum ChartAction {
    BY_MACHINE("byMachine"),
    BY_TASK("byTask"),
    ZOOM_OUT("zoomOut"),
    ZOOM_IN("zoomIn"),
    FIT("fit"),
    CRITICAL_PATH("criticalPath");

    private final String id;

    ChartAction(String id) {
        this.id = id;
    }

    static ChartAction byId(String id) {
        return Arrays.stream(values())
                .filter(action -> action.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    String id() {
        return id;
    }
}
