package org.pentad.bench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.core.problem.Objective;
import org.pentad.io.grid.Cell;
import org.pentad.io.grid.Grid;
import org.pentad.io.grid.GridFiles;

/** Tables of the best values that anyone has found. A row's {@code file} is the end of an instance's path. */
final class BestKnown {
    private static final String USUAL_NAME = "best-known.csv";
    private static final int FOLDERS_TO_SEARCH = 4;

    private final Optional<Path> named;
    private final Map<Path, List<Entry>> tables = new HashMap<>();

    /** A row. Without a column {@code objective} its values are makespans, and without a bound that is 0. */
    record Entry(String file, Objective objective, double best, double lowerBound) {
        boolean fits(String path) {
            return Stream.of(path, path.replaceFirst("\\.[^./]*$", ""))
                    .anyMatch(form -> form.equals(file) || form.endsWith("/" + file));
        }
    }

    BestKnown(Optional<Path> named) throws InputException {
        this.named = named;
        if (named.isPresent()) {
            table(named.get());
        }
    }

    Optional<Entry> find(Path absolute, Objective objective) throws InputException {
        Optional<Path> file = named.or(() -> Stream.iterate(absolute.getParent(), Objects::nonNull, Path::getParent)
                .limit(FOLDERS_TO_SEARCH)
                .map(folder -> folder.resolve(USUAL_NAME))
                .filter(Files::isRegularFile)
                .findFirst());
        if (file.isEmpty()) {
            return Optional.empty();
        }
        String path = absolute.toString().replace('\\', '/');
        return table(file.get()).stream()
                .filter(entry -> entry.objective() == objective && entry.fits(path))
                .max(Comparator.comparingInt(entry -> entry.file().length()));
    }

    private List<Entry> table(Path file) throws InputException {
        if (!tables.containsKey(file)) {
            tables.put(file, read(file));
        }
        return tables.get(file);
    }

    private static List<Entry> read(Path file) throws InputException {
        List<Finding> findings = new ArrayList<>();
        List<Grid> grids = GridFiles.read(file, findings::add);
        List<String> header = grids.stream()
                .limit(1)
                .flatMap(grid -> IntStream.range(0, grid.width(0))
                        .mapToObj(column -> grid.cell(0, column).text()))
                .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                .toList();
        if (!header.containsAll(List.of("file", "best_known"))) {
            throw new InputException(
                    Place.line(file.toString(), 1),
                    "The columns file and best_known are needed. Begin the table with: file,lower_bound,best_known");
        }
        Grid grid = grids.get(0);
        List<Entry> entries = new ArrayList<>();
        for (int row = 1; row < grid.rowCount(); row++) {
            String objective = grid.cell(row, header.indexOf("objective")).text();
            if (!objective.isEmpty() && Objective.byId(objective).isEmpty()) {
                findings.add(Finding.error(
                        grid.place(row, header.indexOf("objective")),
                        "\"" + objective + "\" is no objective. Write makespan or tardiness."));
            } else if (!grid.cell(row, header.indexOf("best_known")).isNothing()) {
                entries.add(new Entry(
                        grid.cell(row, header.indexOf("file")).text().replace('\\', '/'),
                        Objective.byId(objective).orElse(Objective.MAKESPAN),
                        number(grid, row, header.indexOf("best_known"), findings),
                        number(grid, row, header.indexOf("lower_bound"), findings)));
            }
        }
        if (findings.stream().anyMatch(Finding::isError)) {
            throw new InputException(findings);
        }
        return entries;
    }

    private static double number(Grid grid, int row, int column, List<Finding> findings) {
        Cell cell = grid.cell(row, column);
        if (cell.text().matches("[0-9]{1,15}(\\.[0-9]+)?")) {
            return Double.parseDouble(cell.text());
        } else if (!cell.isNothing()) {
            findings.add(Finding.error(
                    grid.place(row, column),
                    "\"" + cell.text() + "\" is no number. Write digits, with a point for decimals."));
        }
        return 0;
    }
}
