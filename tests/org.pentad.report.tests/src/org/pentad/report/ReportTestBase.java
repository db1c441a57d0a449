package org.pentad.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.io.ShopFiles;
import org.pentad.io.grid.Grid;
import org.pentad.io.grid.GridFiles;
import org.pentad.model.Shop;
import org.pentad.planning.PlanListener;
import org.pentad.planning.Planner;
import org.pentad.planning.ShopProblem;
import org.pentad.report.check.ScheduleCheck;
import org.pentad.report.check.ScheduleFile;
import org.pentad.scheduler.ffa.FfaScheduler;
import org.w3c.dom.Document;

/** Makes reports of small shops that are written as tables. */
abstract class ReportTestBase {
    @TempDir
    Path folder;

    void table(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("shop")).resolve(name + ".csv"), text);
    }

    Report solved() throws Exception {
        return solved(ShopFiles.read(folder.resolve("shop")).shop());
    }

    static Report solved(Shop shop) throws Exception {
        ShopProblem problem = ShopProblem.of(shop);
        return Report.of(
                shop,
                Planner.solve(problem, new FfaScheduler(), SolveRequest.of(problem.problem()), PlanListener.NONE));
    }

    Path save(Report report, ReportFormat format) throws IOException {
        Path file = folder.resolve("plan" + format.extension());
        format.save(report, file);
        return file;
    }

    /** Fails unless the file holds the report's very schedule. */
    void assertReadsBack(Report report, ReportFormat format) throws Exception {
        ScheduleFile file = ScheduleFile.read(save(report, format), report.shop());
        ScheduleCheck check =
                ScheduleCheck.of(file.match(ShopProblem.of(report.shop(), file.planStart(report.shop()))));
        assertEquals(List.of(), check.breaches(), format.name());
        assertEquals(report.plan().schedule(), check.plan().orElseThrow().schedule(), format.name());
    }

    /** Each sheet's rows, as texts joined by bars. */
    Map<String, List<String>> sheets(Report report) throws Exception {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        for (Grid grid : GridFiles.read(save(report, ReportFormat.XLSX), remark -> {})) {
            sheets.put(
                    grid.name(),
                    IntStream.range(0, grid.rowCount())
                            .mapToObj(row -> IntStream.range(0, grid.width(row))
                                    .mapToObj(column -> grid.cell(row, column).text())
                                    .collect(Collectors.joining("|")))
                            .toList());
        }
        return sheets;
    }

    Document svg(Report report) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(save(report, ReportFormat.SVG).toFile());
    }
}
