package org.pentad.quick;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of one of the build's own XML files. */
record Xml(Element element) {
    static Xml read(Path file) throws IOException {
        try {
            return new Xml(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (ParserConfigurationException | SAXException e) {
            throw new Failure(file + ": " + e.getMessage());
        }
    }

    List<Xml> all(String tag) {
        NodeList nodes = element.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> new Xml((Element) nodes.item(index)))
                .toList();
    }

    /** The text of the first element of that name, or nothing. */
    String text(String tag) {
        return all(tag).stream()
                .map(found -> found.element.getTextContent().strip())
                .findFirst()
                .orElse("");
    }
}
