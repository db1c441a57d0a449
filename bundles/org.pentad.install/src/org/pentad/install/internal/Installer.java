package org.pentad.install.internal;

import java.net.URI;
import java.util.Optional;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;

/** Adds features to the running product and takes them out. The change shows at its next start. */
final class Installer {
    private static final String RESTART = " A workbench that is open needs a restart.";

    private final Console console;
    private final Provisioning p2;
    private final IProfile profile;

    Installer(Console console) throws CommandException {
        this.console = console;
        p2 = new Provisioning();
        profile = p2.profile();
    }

    void install(Site site, String name) throws CommandException {
        boolean known = p2.knows(site);
        try {
            Features offered = new Features(p2.load(site), QueryUtil.createIUGroupQuery());
            IInstallableUnit feature = offered.find(name)
                    .orElseThrow(() -> new CommandException(
                            site.name() + " has no feature " + name + ". It has:" + offered.list()));
            console.print(install(feature, site.location()));
        } catch (CommandException refusal) {
            // Otherwise "Check for Updates" would go on asking a site that was mistyped.
            if (!known) {
                p2.forget(site);
            }
            throw refusal;
        }
    }

    private String install(IInstallableUnit feature, URI site) throws CommandException {
        Optional<IInstallableUnit> old = new Features(profile, QueryUtil.createIUGroupQuery()).find(feature.getId());
        IProfileChangeRequest request = p2.newRequest();
        if (old.isPresent()) {
            if (old.get().getVersion().compareTo(feature.getVersion()) >= 0) {
                return Features.describe(old.get()) + " is installed already, and the site has nothing newer.";
            }
            requireUnlocked(old.get());
            request.remove(old.get());
        }
        request.add(feature);
        request.setInstallableUnitProfileProperty(feature, IProfile.PROP_PROFILE_ROOT_IU, "true");
        console.note("Installing " + Features.describe(feature) + "...");
        p2.perform(p2.plan(request, site));
        return old.map(former -> "Updated " + Features.describe(former) + " to " + feature.getVersion())
                        .orElse("Installed " + Features.describe(feature))
                + "." + RESTART;
    }

    void uninstall(String name) throws CommandException {
        Features installed = new Features(profile, new UserVisibleRootQuery());
        IInstallableUnit feature = installed
                .find(name)
                .orElseThrow(() ->
                        new CommandException("No feature " + name + " is installed. These are:" + installed.list()));
        requireUnlocked(feature);
        IProfileChangeRequest request = p2.newRequest();
        request.remove(feature);
        IProvisioningPlan plan = p2.plan(request);
        if (plan.getRemovals().query(QueryUtil.createIUQuery(feature), null).isEmpty()) {
            throw new CommandException(Features.idOf(feature) + " stays: it is built in, or another feature needs it.");
        }
        p2.perform(plan);
        console.print("Removed " + Features.describe(feature) + "." + RESTART);
    }

    private void requireUnlocked(IInstallableUnit feature) throws CommandException {
        String lock = profile.getInstallableUnitProperty(feature, IProfile.PROP_PROFILE_LOCKED_IU);
        if (lock != null && !lock.equals(String.valueOf(IProfile.LOCK_NONE))) {
            throw new CommandException(Features.idOf(feature) + " is part of an installation that you cannot write to."
                    + " Only its owner can change it.");
        }
    }
}
