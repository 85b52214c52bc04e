package org.spraycool.format.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.spraycool.format.casefile.key.FromFile;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.section.CalibrationSection;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.table.workbook.SheetPath;
import org.spraycool.format.text.InputException;

/**
 * Puts each table or calibration that a case names in the place of its name.
 *
 * @param directory from which the names start
 * @param filesRead gains each file that is read
 */
record TableFiles(Path directory, Set<Path> filesRead) {
    /** What does not fit the declared keys is left as it is, for the reader to report. */
    Node inline(Kind<?> kind, Node node, Consumer<TableUsage> understood) {
        if (node instanceof Node.Scalar name) {
            return kind.as(FromFile.class)
                    .filter(reader -> !name.isNull())
                    .map(reader -> content(reader, name, understood))
                    .orElse(node);
        }
        if (node instanceof Node.Sequence list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                items.add(kind.item(items.size())
                        .map(itemKind -> inline(itemKind, item, understood))
                        .orElse(item));
            }
            return new Node.Sequence(node.origin(), items);
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Node.Entry entry : ((Node.Mapping) node).entries().values()) {
            Node value = Key.among(kind.keys(), entry.name())
                    .map(key -> inline(key.kind(), entry.value(), understood))
                    .orElse(entry.value());
            entries.put(entry.name(), new Node.Entry(entry.name(), entry.origin(), value));
        }
        return new Node.Mapping(node.origin(), entries);
    }

    private Node content(FromFile reader, Node.Scalar name, Consumer<TableUsage> understood) {
        try {
            // A case written on Windows should run elsewhere too.
            Path given = Path.of(name.text().strip().replace('\\', '/'));
            Path file = directory.resolve(given);
            // A path on the command line is as likely to start from the working directory as from the case's.
            if (name.origin().line() == 0 && !Files.exists(file) && Files.exists(given)) {
                file = given;
            }
            if (reader instanceof CalibrationSection && Files.isDirectory(file)) {
                file = file.resolve("calibration.yaml");
            }
            filesRead.add(SheetPath.of(file).file());
            return reader.content(file, name.origin(), understood);
        } catch (InvalidPathException e) {
            throw name.origin().error("'" + name.text() + "' cannot be a file's name here", "Check its characters.");
        } catch (InputException e) {
            throw e.place().line() > 0
                    ? e
                    : name.origin().error(e.place().source() + ": " + e.problem(), e.suggestion());
        }
    }
}
