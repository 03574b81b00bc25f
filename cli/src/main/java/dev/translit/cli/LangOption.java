package dev.translit.cli;

import dev.translit.Lang;
import picocli.CommandLine.Option;

/** The profile that a command romanizes by. */
final class LangOption {
  @Option(
      names = {"-l", "--lang"},
      paramLabel = "LANG",
      description = "A code from 'translit langs', auto or none. Default: auto.")
  String code = Lang.AUTO;
}
