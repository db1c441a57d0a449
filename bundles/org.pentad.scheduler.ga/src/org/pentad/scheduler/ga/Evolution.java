package org.pentad.scheduler.ga;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.Budget;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;

/** One run: generation after generation, until the budget is used. */
final class Evolution {
    private final SolveRequest request;
    private final Settings settings;
    private final Budget budget;
    private final SolveMonitor monitor;
    private final Founders founders;
    private final Breeder breeder;
    private final SplittableRandom seeds;

    Evolution(SolveRequest request, Settings settings, Budget budget, SolveMonitor monitor) {
        this.request = request;
        this.settings = settings;
        this.budget = budget;
        this.monitor = monitor;
        founders = new Founders(request.problem());
        breeder = new Breeder(request.problem(), settings);
        seeds = new SplittableRandom(request.seed());
    }

    SolveResult run() {
        Champion champion = new Champion(monitor);
        long generations = 0;
        try (Nursery nursery = new Nursery(request, settings, budget, monitor, champion)) {
            List<Individual> population = found(nursery, request.start());
            int stalled = 0;
            while (request.problem().stepCount() > 0 && !population.isEmpty() && !budget.isOver(generations)) {
                Score before = population.get(0).score();
                boolean restarts = settings.restartAfter() > 0 && stalled >= settings.restartAfter();
                population = restarts ? found(nursery, Optional.empty()) : breed(nursery, population);
                boolean progress =
                        !population.isEmpty() && population.get(0).score().isBetterThan(before);
                stalled = restarts || progress ? 0 : stalled + 1;
                monitor.progress(budget.used(++generations));
            }
        }
        return new SolveResult(
                champion.schedule(), 0, Map.of("generations", (double) generations, "population", (double)
                        settings.population()));
    }

    private List<Individual> found(Nursery nursery, Optional<Schedule> start) {
        long[] ownSeeds = seeds.longs(settings.population()).toArray();
        List<Individual> population = nursery.raise(
                ownSeeds.length,
                number -> number == 0 && start.isPresent()
                        ? founders.from(start.get())
                        : founders.create(number, new SplittableRandom(ownSeeds[number])));
        population.sort(Individual.FITTEST_FIRST);
        return population;
    }

    /** Among equals the children sort before the elite, so that a population can drift across a plateau. */
    private List<Individual> breed(Nursery nursery, List<Individual> parents) {
        long[] ownSeeds = seeds.longs(settings.population() - settings.elite()).toArray();
        List<Individual> population = nursery.raise(
                ownSeeds.length, number -> breeder.child(parents, new SplittableRandom(ownSeeds[number])));
        population.addAll(parents.subList(0, Math.min(parents.size(), settings.elite())));
        population.sort(Individual.FITTEST_FIRST);
        return population;
    }
}
