// The sugar command. It uses the C API alone.
#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <array>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "cli/prompt.hpp"

namespace sugar::cli {
namespace {

constexpr int kFailure = 1;
constexpr int kWrongUsage = 2;

constexpr const char* kExamples =
    R"x(With no script, on a terminal, it is a prompt with history and completion.

Examples:
  sugar -e 'GA([3,0,0]); R = exp(-pi/4*e12); R*e1*~R'
  sugar -e help        lists the functions of the language
  sugar --json arm.sugar

The exit status is 0, or 1 after the first error of a script, or 2 for wrong usage.)x";

bool run_file(Interpreter& interpreter, const std::string& path) {
  const bool is_input = path == "-";
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      is_input ? stdin : std::fopen(path.c_str(), "rb"), std::fclose);
  // The library refuses a shorter script than this, so an endless stream need be read no further.
  constexpr std::size_t kMostBytes = std::size_t{1} << 29;
  std::string script;
  std::array<char, BUFSIZ> chunk{};
  while (file && script.size() < kMostBytes && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    script.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) {
    interpreter.report(SUGAR_ERROR_IO, "cannot read " + path + ": " + std::strerror(errno));
    return false;
  }
  if (is_input) return interpreter.run("stdin", script) && interpreter.keep_figure();
  return interpreter.run(path, script) &&
         interpreter.keep_figure(std::filesystem::path(path).stem().string() + ".svg");
}

int run_command(int count, char** arguments) {
  CLI::App app("Computes in any geometric algebra.", "sugar");
  std::string path = "-";
  std::vector<std::string> texts;
  bool json = false;
  auto* const file =
      app.add_option("file", path, "A script to run, or - for standard input")->type_name("FILE");
  app.add_option("-e,--eval", texts, "Statements to run; may be given several times")
      ->type_name("TEXT")
      ->allow_extra_args(false)
      ->excludes(file);
  app.add_flag("--json", json, "Print each result, and an error, as one line of JSON");
  app.set_version_flag("--version", std::string("sugar ") + sugar_version());
  app.footer(kExamples);
  try {
    app.parse(count, arguments);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kWrongUsage;
  }

  Interpreter interpreter(json);
  if (!texts.empty()) {
    const auto runs = [&](const std::string& text) { return interpreter.run("-e", text); };
    return std::ranges::all_of(texts, runs) && interpreter.keep_figure() ? 0 : kFailure;
  }
  if (file->empty() && isatty(STDIN_FILENO) != 0) {
    run_prompt(interpreter);
    return 0;
  }
  return run_file(interpreter, path) ? 0 : kFailure;
}

}  // namespace
}  // namespace sugar::cli

int main(int count, char** arguments) {
  try {
    return sugar::cli::run_command(count, arguments);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "sugar: %s\n", error.what());
    return sugar::cli::kFailure;
  }
}
