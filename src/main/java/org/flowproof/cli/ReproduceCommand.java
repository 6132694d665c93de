package org.flowproof.cli;

import picocli.CommandLine.Command;

@Command(name = "reproduce", hidden = true)
final class ReproduceCommand {}
