package org.pentad.model.files;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Limits;
import org.pentad.core.input.Place;
import org.pentad.core.text.Texts;
import org.pentad.model.Element;
import org.pentad.model.PentadPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads the XML of a model. It follows nothing out of the file, and reports what it cannot take instead of dropping it. */
final class ShopHandler extends SAXXMIHandler {
    private static final Texts TEXTS = Texts.of(ShopHandler.class);
    private static final int MOST_FINDINGS = 200;
    /** More than a shop at the limits has, with several schedules. */
    private static final int MOST_ELEMENTS = 5 * Limits.STEPS;
    /** Twice as deep as the model goes. */
    private static final int MOST_DEPTH = 10;

    private final String file;
    private final List<Finding> findings;
    private final Map<String, EObject> byId;
    private int elementCount;

    ShopHandler(
            XMLResource resource,
            XMLHelper helper,
            Map<?, ?> options,
            String file,
            List<Finding> findings,
            Map<String, EObject> byId) {
        super(resource, helper, options);
        this.file = file;
        this.findings = findings;
        this.byId = byId;
    }

    @Override
    public void startDTD(@Nullable String name, @Nullable String publicId, @Nullable String systemId) {
        throw abort("doctype");
    }

    @Override
    public void startElement(
            @Nullable String uri, @Nullable String localName, @Nullable String name, @Nullable Attributes attributes)
            throws SAXException {
        Attributes given = Objects.requireNonNull(attributes);
        if (elementCount == 0) {
            checkRoot(String.valueOf(name), given);
        }
        if (++elementCount > MOST_ELEMENTS || elements.size() > MOST_DEPTH) {
            throw abort("tooManyElements", MOST_ELEMENTS);
        }

        if (given.getValue("href") != null) {
            throw abort("outsideReference", given.getValue("href"));
        }
        super.startElement(uri, localName, name, attributes);
    }

    /** Notes each id as it comes, so that references to earlier elements, which are nearly all, resolve at once. */
    @Override
    protected void processObject(@Nullable EObject object) {
        if (object instanceof Element element
                && element.getId() != null
                && byId.putIfAbsent(element.getId(), element) != null) {
            report(getLineNumber(), TEXTS.get("duplicateId", element.getId()));
        }
        super.processObject(object);
    }

    @Override
    protected @Nullable EPackage getPackageForURI(@Nullable String uri) {
        if (PentadPackage.eNS_URI.equals(uri)) {
            return PentadPackage.eINSTANCE;
        }
        throw abort("foreignNamespace", uri);
    }

    @Override
    protected void setValueFromId(@Nullable EObject owner, @Nullable EReference reference, @Nullable String targets) {
        if (targets != null && (targets.contains("#") || targets.contains(":") || targets.contains("/"))) {
            throw abort("outsideReference", targets);
        }
        super.setValueFromId(owner, reference, targets);
    }

    @Override
    protected void handleProxy(@Nullable InternalEObject proxy, @Nullable String uri) {
        throw abort("outsideReference", uri);
    }

    @Override
    public void error(@Nullable XMIException fault) {
        if (fault instanceof FeatureNotFoundException unknown) {
            report(unknown.getLine(), TEXTS.get("unknownFeature", unknown.getName()));
        } else if (fault instanceof UnresolvedReferenceException broken) {
            report(broken.getLine(), TEXTS.get("brokenReference", broken.getReference()));
        } else if (fault instanceof IllegalValueException illegal) {
            Object value = illegal.getValue() instanceof Element element ? element.getId() : illegal.getValue();
            report(
                    illegal.getLine(),
                    TEXTS.get("illegalValue", illegal.getFeature().getName(), value));
        } else if (fault != null) {
            report(fault.getLine(), TEXTS.get("damaged", fault.getMessage()));
        }
    }

    /** The version comes first: what follows in a newer file cannot be judged. */
    private void checkRoot(String name, Attributes attributes) {
        String version = Objects.toString(attributes.getValue("formatVersion"), "");
        if (!name.endsWith(":Shop") && version.isEmpty()) {
            throw abort("notAModel", name);
        }
        if (!version.matches("[1-9][0-9]{0,8}")) {
            throw abort("noVersion", version, ModelFiles.FORMAT_VERSION);
        }
        if (Integer.parseInt(version) > ModelFiles.FORMAT_VERSION) {
            throw abort("newerVersion", version, ModelFiles.FORMAT_VERSION);
        }
    }

    private void report(int line, String message) {
        findings.add(Finding.error(Place.line(file, Math.max(0, line)), message));
        if (findings.size() >= MOST_FINDINGS) {
            throw new Abort();
        }
    }

    private Abort abort(String key, @Nullable Object... details) {
        report(getLineNumber(), TEXTS.get(key, details));
        return new Abort();
    }

    /** Ends the parse; the findings say why. */
    static final class Abort extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
