package io.windhover.settings;

import io.windhover.api.settings.SettingsException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes that know their line. No object is ever constructed from the text. */
final class YamlTree {

  private static final int MAX_DEPTH = 20;
  private static final int MAX_ALIASES = 200;

  private YamlTree() {}

  /** Null for a text without content. */
  static @Nullable Node parse(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    options.setMergeOnCompose(true);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(text)), options);
      return new Composer(parser, new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException e) {
      throw new SettingsException(file + ":" + describe(e));
    } catch (ReaderException e) {
      int offset = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new SettingsException(
          "%s:%d: character U+%04X cannot stand in YAML; remove it"
              .formatted(file, TextFile.lineAt(text, offset), e.getCodePoint()));
    } catch (YAMLException e) {
      throw new SettingsException(file + ": beyond the limits for YAML: " + e.getMessage());
    }
  }

  private static String describe(MarkedYAMLException e) {
    Mark mark = e.getProblemMark();
    String problem = String.valueOf(e.getProblem());
    String begun =
        e.getContextMark() == null || e.getContextMark().getLine() == mark.getLine()
            ? ""
            : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
    String remedy;
    if (problem.contains("TAB")) {
      problem = "a tab";
      remedy = "indent with spaces";
    } else if (String.valueOf(e.getContext()).contains("alias") || problem.contains("alias")) {
      remedy = "put quotes around a value that begins with *";
    } else {
      remedy = "check the indentation, brackets and quotes, and the space after each colon";
    }
    return (mark.getLine() + 1) + ": not valid YAML: " + problem + begun + "; " + remedy;
  }
}
