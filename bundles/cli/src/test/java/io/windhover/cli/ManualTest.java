package io.windhover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual in step with its own links, and with the product. */
class ManualTest {

  private static final Path ROOT = Path.of(System.getProperty("windhover.root")).normalize();
  private static final Path DOCS = ROOT.resolve("docs");

  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern MENTION = Pattern.compile("(?:docs|doc/windhover)/([\\w/-]+\\.md)");

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages = files(DOCS, "**.md");
    pages.add(ROOT.resolve("README.md"));
    List<String> broken = new ArrayList<>();
    List<Path> linked = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        String anchor = link.group(2);
        if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
          broken.add(ROOT.relativize(page) + ": " + link.group());
        }
        if (!target.equals(page)) {
          linked.add(target);
        }
      }
    }

    assertThat(broken).isEmpty();
    assertThat(linked).as("the pages that another leads to").containsAll(pages);
  }

  @Test
  void everyPageThatSourceOrConfigurationNamesExists() throws IOException {
    List<Path> named = new ArrayList<>();
    for (Path file : files(ROOT, "**.{java,js,py,service,xml,yaml}")) {
      // Any bytes can be read in this encoding, and some test files are broken on purpose.
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      if (text.contains(".md")) {
        MENTION.matcher(text).results().forEach(page -> named.add(DOCS.resolve(page.group(1))));
      }
    }

    assertThat(named).isNotEmpty().allSatisfy(page -> assertThat(page).isRegularFile());
  }

  @Test
  void everyReleasedKeyAndTagIsNamed() throws IOException {
    Set<String> words = new HashSet<>();
    for (Path page : files(DOCS, "**.md")) {
      words.addAll(words(Files.readString(page)));
    }
    Set<String> missing = new TreeSet<>();
    for (String list : List.of("released/keys.txt", "released/tags.txt")) {
      for (String line : Files.readAllLines(ROOT.resolve(list))) {
        missing.addAll(words(line.replaceFirst(" .*", "")));
      }
    }
    missing.removeAll(words);

    assertThat(missing).isEmpty();
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  /** Those that fit the pattern, outside hidden folders and the build's output. */
  private static List<Path> files(Path top, String glob) throws IOException {
    var wanted = top.getFileSystem().getPathMatcher("glob:" + glob);
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = Objects.toString(folder.getFileName());
            boolean foreign =
                !folder.equals(top) && (name.startsWith(".") || name.equals("target"));
            return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (wanted.matches(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return files;
  }
}
