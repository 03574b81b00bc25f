package dev.translit.benchmarks.field;

import picocli.CommandLine.Command;

/** Groups the measures of the field. */
@Command(
    name = "field",
    description = "Prints the field's costs beside the peers', by the CPU time of one thread.",
    subcommands = {
      AnalysisCommand.class,
      IndexSizeCommand.class,
      QueryTimeCommand.class,
      GrowthCommand.class,
      OwnRomanizationCommand.class
    })
public final class FieldCommand {}
