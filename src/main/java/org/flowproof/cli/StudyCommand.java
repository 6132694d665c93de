package org.flowproof.cli;

import picocli.CommandLine.Command;

@Command(name = "study", hidden = true)
final class StudyCommand {}
