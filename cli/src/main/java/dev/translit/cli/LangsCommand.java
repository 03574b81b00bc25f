package dev.translit.cli;

import dev.translit.internal.engine.Profile;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(name = "langs", description = "Lists the profiles: code, language and standard.")
final class LangsCommand implements Callable<Integer> {
  private final Streams streams;

  LangsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    for (String code : Profile.codes()) {
      Profile profile = Profile.of(code);
      streams.out().write(code + "\t" + profile.name() + "\t" + profile.standard() + "\n");
    }
    return ExitCode.OK;
  }
}
