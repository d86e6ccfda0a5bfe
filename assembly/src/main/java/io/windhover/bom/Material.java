package io.windhover.bom;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar of the distribution.
 *
 * @param path within the distribution
 * @param licence as its manifest states it, or empty
 * @param contents the other artifacts that it holds, whole or in part
 * @param unidentified the folders of others' classes in a jar of ours that no artifact accounts for
 */
record Material(
    Path path,
    Coordinates coordinates,
    String sha256,
    String licence,
    List<Coordinates> contents,
    List<String> unidentified) {}
