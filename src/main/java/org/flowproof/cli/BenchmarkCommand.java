package org.flowproof.cli;

import picocli.CommandLine.Command;

@Command(name = "benchmark", hidden = true)
final class BenchmarkCommand {}
