package dev.interleave.cli;

import dev.interleave.cli.CheckRun.Status;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The results of {@code verify} in the XML that CI servers read: a suite for each spec, a case for each check. */
final class JUnitXml {
    /** XML 1.0 has no way to write these, not even as references. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JUnitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String render(List<CheckRun> runs) {
        StringWriter text = new StringWriter();
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(runs);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void document(List<CheckRun> runs) throws XMLStreamException {
        Map<Path, List<CheckRun>> bySpec = runs.stream()
                .collect(Collectors.groupingBy(run -> run.check().file(), LinkedHashMap::new, Collectors.toList()));
        xml.writeStartDocument("UTF-8", "1.0");
        startGroup("testsuites", 0, "interleave", runs);
        for (Map.Entry<Path, List<CheckRun>> spec : bySpec.entrySet()) {
            startGroup("testsuite", 1, spec.getKey().toString(), spec.getValue());
            for (CheckRun run : spec.getValue()) {
                testCase(run);
            }
            end(1);
        }
        end(0);
        xml.writeEndDocument();
        xml.close();
    }

    private void startGroup(String element, int depth, String name, List<CheckRun> runs) throws XMLStreamException {
        start(element, depth);
        attribute("name", name);
        attribute("tests", runs.size());
        attribute("failures", CheckRun.count(runs, Status.FAILED));
        attribute("errors", CheckRun.count(runs, Status.ERROR));
        attribute("skipped", CheckRun.count(runs, Status.SKIPPED));
        attribute("time", seconds(runs.stream().map(CheckRun::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private void testCase(CheckRun run) throws XMLStreamException {
        start("testcase", 2);
        attribute("name", run.check().name());
        attribute("classname", run.check().file());
        attribute("file", run.check().file());
        attribute("line", run.check().line());
        attribute("time", seconds(run.time()));
        if (run.status() == Status.PASSED) {
            xml.writeEndElement();
            return;
        }
        start(
                switch (run.status()) {
                    case FAILED -> "failure";
                    case SKIPPED -> "skipped";
                    default -> "error";
                },
                3);
        attribute("message", run.message());
        xml.writeCharacters(legal(run.details()));
        xml.writeEndElement();
        end(2);
    }

    private void start(String element, int depth) throws XMLStreamException {
        newLine(depth);
        xml.writeStartElement(element);
    }

    private void end(int depth) throws XMLStreamException {
        newLine(depth);
        xml.writeEndElement();
    }

    private void newLine(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    private static String legal(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3);
    }
}
