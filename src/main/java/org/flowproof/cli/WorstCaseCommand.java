package org.flowproof.cli;

import picocli.CommandLine.Command;

@Command(name = "worst-case", hidden = true)
final class WorstCaseCommand {}
