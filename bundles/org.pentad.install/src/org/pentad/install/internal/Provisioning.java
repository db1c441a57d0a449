package org.pentad.install.internal;

import java.net.URI;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.pentad.cli.CommandException;

/** The running product's p2, with its statuses turned into refusals. */
final class Provisioning {
    /** What p2 adds to the cause of a failure, of no use to a user. */
    private static final Pattern BOOKKEEPING =
            Pattern.compile("session context|Can't download artifact .* required by");

    private static final int SECONDS_TO_ROLL_BACK = 30;

    private final IProvisioningAgent agent;

    Provisioning() {
        // The user has named the site and agreed to it, so p2 must not go to another address instead.
        System.setProperty("p2.httpRule", "allow");
        // Loading the interface has started its bundle, which registers the service.
        BundleContext context =
                FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
        agent = context.getService(context.getServiceReference(IProvisioningAgent.class));
        agent.registerService(UIServices.SERVICE_NAME, new Consent());
    }

    IProfile profile() throws CommandException {
        IProfile profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        if (profile == null) {
            throw new CommandException(
                    "This Pentad has no record of what is installed. Use one from an archive, or ./pentad.");
        }
        return profile;
    }

    boolean knows(Site site) {
        return agent.getService(IMetadataRepositoryManager.class).contains(site.location());
    }

    /** Reads a site, and remembers it for "Check for Updates". */
    IMetadataRepository load(Site site) throws CommandException {
        try {
            agent.getService(IArtifactRepositoryManager.class).loadRepository(site.location(), null);
            return agent.getService(IMetadataRepositoryManager.class).loadRepository(site.location(), null);
        } catch (ProvisionException | OperationCanceledException e) {
            throw new CommandException(
                    site.name() + " cannot be read as an update site, which has content.jar and artifacts.jar"
                            + " (or .xml) at its top and asks for no password.\n  " + e.getMessage());
        }
    }

    void forget(Site site) {
        agent.getService(IMetadataRepositoryManager.class).removeRepository(site.location());
        agent.getService(IArtifactRepositoryManager.class).removeRepository(site.location());
    }

    IProfileChangeRequest newRequest() throws CommandException {
        return agent.getService(IPlanner.class).createChangeRequest(profile());
    }

    /** Plans with what is installed and these sites alone: the user has agreed to no other. */
    IProvisioningPlan plan(IProfileChangeRequest request, URI... sites) throws CommandException {
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(sites);
        context.setArtifactRepositories(sites);
        context.setProperty(ProvisioningContext.FOLLOW_REPOSITORY_REFERENCES, "false");
        IProvisioningPlan plan = agent.getService(IPlanner.class).getProvisioningPlan(request, context, null);
        require(plan.getStatus(), "That does not fit what is installed. Nothing was changed.");
        return plan;
    }

    /** All or nothing. Ctrl-C waits for p2 to take back what it has begun. */
    void perform(IProvisioningPlan plan) throws CommandException {
        IProgressMonitor monitor = new NullProgressMonitor();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            monitor.setCanceled(true);
            ended.completeOnTimeout(false, SECONDS_TO_ROLL_BACK, TimeUnit.SECONDS)
                    .join();
        }));
        try {
            IStatus result = agent.getService(IEngine.class).perform(plan, monitor);
            require(result, "That failed, and Pentad is as it was. If the site is damaged, get it again.");
        } finally {
            ended.complete(true);
        }
    }

    private static void require(IStatus status, String otherwise) throws CommandException {
        if (status.matches(IStatus.CANCEL)) {
            throw new CommandException("Cancelled. Nothing was changed.");
        }
        if (status.matches(IStatus.ERROR)) {
            Set<String> causes = new LinkedHashSet<>();
            collectCauses(status, causes);
            throw new CommandException(otherwise + "\n  " + String.join("\n  ", causes));
        }
    }

    private static void collectCauses(IStatus status, Set<String> causes) {
        boolean leaf = status.getChildren().length == 0 && !status.isOK();
        if (leaf && !BOOKKEEPING.matcher(status.getMessage()).lookingAt()) {
            Throwable cause = status.getException();
            causes.add(status.getMessage() + (cause == null ? "" : " (" + cause + ")"));
        }
        for (IStatus child : status.getChildren()) {
            collectCauses(child, causes);
        }
    }
}
