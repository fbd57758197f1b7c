package org.fleetlang.compiler.importer;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element that remembers its line, which the JDK's DOM does not. */
final class XmlElement {
    private final String name;
    private final int line;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private XmlElement(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** The document, whose only child is the root element. No entity is expanded and nothing is fetched. */
    static XmlElement parse(String xml) {
        int doctype = xml.indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            int line = (int) xml.substring(0, doctype + 1).lines().count();
            throw new BadInput(line, "a DOCTYPE and its entities are not read; remove it and write the values out");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return tree(factory.createXMLStreamReader(new StringReader(xml)));
        } catch (XMLStreamException broken) {
            int line = broken.getLocation() == null
                    ? 1
                    : Math.max(1, broken.getLocation().getLineNumber());
            String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
            throw new BadInput(line, "this is not well-formed XML: " + BadInput.printable(cause));
        }
    }

    private static XmlElement tree(XMLStreamReader reader) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("document", 1)));
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT ->
                    open.push(open.element().addChild(reader));
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.element().text.append(reader.getText());
                default -> {}
            }
        }
        return open.element();
    }

    private XmlElement addChild(XMLStreamReader reader) {
        XmlElement child =
                new XmlElement(reader.getLocalName(), reader.getLocation().getLineNumber());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            child.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        children.add(child);
        return child;
    }

    /** Refuses any other child: it could carry a rule that the model would lack. */
    XmlElement holding(String... known) {
        List<String> names = List.of(known);
        for (XmlElement child : children) {
            if (!names.contains(child.name)) {
                throw child.fault("<" + BadInput.printable(child.name) + "> is no part of this format; <" + name
                        + "> holds " + (names.isEmpty() ? "a value" : String.join(", ", names)));
            }
        }
        return this;
    }

    List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    XmlElement one(String childName) {
        List<XmlElement> found = all(childName);
        if (found.isEmpty()) {
            throw fault("<" + name + "> needs a <" + childName + ">");
        }
        if (found.size() > 1) {
            throw found.get(1).fault("<" + name + "> has a second <" + childName + ">; keep one");
        }
        return found.get(0);
    }

    Field value(String childName) {
        XmlElement child = one(childName).holding();
        return new Field(
                child.line, "<" + childName + ">", child.text.toString().strip());
    }

    Field attribute(String key) {
        String value = attributes.get(key);
        if (value == null) {
            throw fault("<" + name + "> needs the attribute " + key);
        }
        return new Field(line, "the " + key + " of <" + name + ">", value.strip());
    }

    BadInput fault(String message) {
        return new BadInput(line, message);
    }
}
