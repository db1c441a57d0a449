package org.pentad.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.Finding;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI form of a shop: UTF-8, one item a line, with references by id. */
final class ShopResource extends XMIResourceImpl {
    private final List<Finding> findings = new ArrayList<>();
    private final String file;

    ShopResource(String file) {
        super(URI.createURI("pentad:/" + URI.encodeSegment(file, false)));
        this.file = file;
        setEncoding(StandardCharsets.UTF_8.name());
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        // Only a stale schedule or a flaw that validation reports can refer to something deleted.
        getDefaultSaveOptions().put(OPTION_PROCESS_DANGLING_HREF, OPTION_PROCESS_DANGLING_HREF_DISCARD);
        getDefaultSaveOptions().put(OPTION_FLUSH_THRESHOLD, 1 << 16);
        getDefaultSaveOptions().put(OPTION_USE_CACHED_LOOKUP_TABLE, new ArrayList<>());
        getDefaultLoadOptions().put(OPTION_DEFER_ATTACHMENT, false);

        getDefaultLoadOptions().put(OPTION_USE_LEXICAL_HANDLER, true);
        getDefaultLoadOptions().put(OPTION_USE_XML_NAME_TO_FEATURE_MAP, new HashMap<>());
        getDefaultLoadOptions()
                .put(
                        OPTION_PARSER_FEATURES,
                        Map.of(
                                "http://xml.org/sax/features/external-general-entities", false,
                                "http://xml.org/sax/features/external-parameter-entities", false,
                                "http://apache.org/xml/features/nonvalidating/load-external-dtd", false));
    }

    /** What the last load could not take. */
    List<Finding> findings() {
        return findings;
    }

    @Override
    public void doLoad(@Nullable InputStream in, @Nullable Map<?, ?> options) throws IOException {
        setIntrinsicIDToEObjectMap(new HashMap<>());
        try {
            super.doLoad(in, options);
        } finally {
            setIntrinsicIDToEObjectMap(null);
        }
    }

    /** While loading, an unknown id must not start a search through the whole model. */
    @Override
    protected @Nullable EObject getEObjectByID(@Nullable String id) {
        Map<String, EObject> byId = getIntrinsicIDToEObjectMap();
        return byId == null ? super.getEObjectByID(id) : byId.get(id);
    }

    @Override
    protected boolean isAttachedDetachedHelperRequired() {
        return false;
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new ShopHandler(resource, helper, options, file, findings, getIntrinsicIDToEObjectMap());
            }
        };
    }
}
