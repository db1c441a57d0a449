package org.pentad.io.internal.read;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pentad.core.input.Finding.Severity;
import org.pentad.core.input.Limits;
import org.pentad.io.Column;
import org.pentad.io.grid.Cell;
import org.pentad.io.internal.layout.Heading;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Vocabulary;
import org.pentad.model.Changeover;
import org.pentad.model.Downtime;
import org.pentad.model.Machine;
import org.pentad.model.Resource;
import org.pentad.model.query.Routings;

/** Reads downtime and changeovers. */
final class MachineEventReader {
    private final Draft draft;
    private final Resources resources;
    private final Names<String> families;
    private long count;

    MachineEventReader(Draft draft, Resources resources, Names<String> families) {
        this.draft = draft;
        this.resources = resources;
        this.families = families;
    }

    void readDowntime(Rows rows) {
        rows.fillDown(Column.MACHINE, null);
        rows.stream().forEach(this::readDowntime);
    }

    private void readDowntime(Row row) {
        List<Machine> machines = owners(row).stream()
                .flatMap(resource -> Routings.machines(resource).stream())
                .distinct()
                .toList();
        Optional<Instant> from = row.require(Column.FROM) ? row.moment(Column.FROM) : Optional.empty();
        boolean forGood = Vocabulary.has("forever", row.name(Column.TO));
        Optional<Instant> to = forGood ? Optional.empty() : row.deadline(Column.TO);
        if (!row.has(Column.TO)) {
            row.warning(Column.TO, "downtime.noEnd");
        } else if (to.isPresent() && !to.equals(row.moment(Column.TO))) {
            row.once(Severity.NOTE, Column.TO, "downtime.wholeDay", row.name(Column.TO));
        }
        String reason = row.text(Column.REASON);
        if (row.isFaulty() || !hasRoom(row, machines.size())) {
            return;
        }
        for (Machine machine : machines) {
            Downtime downtime = Draft.FACTORY.createDowntime();
            downtime.setFrom(from.orElse(null));
            downtime.setTo(to.orElse(null));
            downtime.setReason(reason.isEmpty() ? null : reason);
            machine.getDowntime().add(downtime);
            draft.origins().record(downtime, row);
        }
    }

    void readChangeovers(Rows rows) {
        rows.fillDown(Column.MACHINE, null);
        rows.fillDown(Column.FROM, Column.MACHINE);
        List<Heading> matrix = rows.layout().all(Column.MATRIX);
        rows.stream().forEach(row -> {
            List<Resource> owners = owners(row);
            String from = row.requireText(Column.FROM);
            if (matrix.isEmpty()) {
                String to = row.requireText(Column.TO);
                Optional<Duration> time = row.cell(Column.TIME).isBlank() && !row.require(Column.TIME)
                        ? Optional.empty()
                        : row.duration(Column.TIME);
                add(row, owners, from, to, time.orElse(Duration.ZERO));
            }
            for (Heading target : matrix) {
                Cell cell = row.cell(target);
                if (!cell.isNothing() && !Vocabulary.has("matrix.cannot", cell.text())) {
                    rows.values()
                            .duration(row, target, cell)
                            .ifPresent(time ->
                                    add(row, owners, from, target.header().name(), time.duration()));
                }
            }
        });
    }

    private void add(Row row, List<Resource> owners, String from, String to, Duration time) {
        if (row.isFaulty() || !hasRoom(row, owners.size())) {
            return;
        }
        for (Resource owner : owners) {
            Changeover changeover = Draft.FACTORY.createChangeover();
            changeover.setFrom(family(row, Column.FROM, from));
            changeover.setTo(family(row, Column.TO, to));
            changeover.setTime(time);
            owner.getChangeovers().add(changeover);
            draft.origins().record(changeover, row);
        }
    }

    private String family(Row row, Column column, String name) {
        return families.find(name).orElseGet(() -> {
            row.once(
                    Severity.WARNING,
                    column,
                    "family.unused",
                    Messages.excerpt(name),
                    row.report().suggest(name, families.all()));
            return name;
        });
    }

    private List<Resource> owners(Row row) {
        return row.require(Column.MACHINE)
                ? resources.listed(row, Objects.requireNonNull(row.rows().heading(Column.MACHINE)))
                : List.of();
    }

    /** A row about a group stands for many. */
    private boolean hasRoom(Row row, int more) {
        count += more;
        if (count > Limits.STEPS && count - more <= Limits.STEPS) {
            row.error(Column.MACHINE, "limit", Messages.text("limit.events", Messages.count(Limits.STEPS)));
        }
        return count <= Limits.STEPS;
    }
}
