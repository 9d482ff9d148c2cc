#include "cli/prompt.hpp"

#include <editline/readline.h>

#include <clocale>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <utility>

namespace sugar::cli {
namespace {

constexpr int kHistoryLines = 1000;

// The line editor's callbacks take no pointer of ours.
const Interpreter* completing = nullptr;
volatile std::sig_atomic_t interrupted = 0;

char* next_completion(const char* prefix, int state) {
  static std::vector<std::string> names;
  static std::size_t next = 0;
  if (state == 0) {
    names = completing->completions(prefix);
    next = 0;
  }
  return next < names.size() ? strdup(names[next++].c_str()) : nullptr;
}

char** complete(const char* prefix, int /*start*/, int /*end*/) {
  rl_attempted_completion_over = 1;  // no file names
  rl_completion_append_character = '\0';
  return rl_completion_matches(prefix, next_completion);
}

// Empty if there is no place for one.
std::filesystem::path history_file() {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  const bool has_state = state != nullptr && *state != '\0';
  if (!has_state && home == nullptr) return {};
  const auto folder = (has_state ? state : std::filesystem::path(home) / ".local" / "state") / "sugar";
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  return error ? std::filesystem::path() : folder / "history";
}

bool asks_to_leave(std::string line) {
  std::erase_if(line, [](char c) { return std::strchr(" \t;()", c) != nullptr; });
  return line == "exit" || line == "quit";
}

// Without SA_RESTART, so that Ctrl-C ends the wait for a line.
void on_interrupt(void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(SIGINT, &action, nullptr);
}

}  // namespace

void run_prompt(Interpreter& interpreter) {
  std::setlocale(LC_CTYPE, "");
  static std::string word_breaks = " \t+-*/\\^'\"~&:=,;.@()[]{}";
  rl_basic_word_break_characters = word_breaks.data();
  rl_completer_word_break_characters = word_breaks.data();
  rl_attempted_completion_function = complete;
  completing = &interpreter;
  using_history();
  stifle_history(kHistoryLines);
  const std::filesystem::path history = history_file();
  if (!history.empty()) read_history(history.c_str());

  std::printf("sugar %s. Type help for the functions, exit to leave.\n", sugar_version());
  std::string script;
  while (true) {
    interrupted = 0;
    on_interrupt([](int /*signal*/) { interrupted = 1; });
    const std::unique_ptr<char, decltype(&std::free)> line(readline(script.empty() ? ">> " : ".. "),
                                                           std::free);
    on_interrupt(SIG_DFL);
    if (!line) {
      std::puts("");
      if (interrupted == 0) break;
      script.clear();
      continue;
    }
    if (script.empty() && asks_to_leave(line.get())) return;
    if (*line != '\0') {
      add_history(line.get());
      if (!history.empty()) write_history(history.c_str());
    }
    script.append(line.get()).append("\n");
    const Interruptible interruptible;
    if (!Interpreter::is_unfinished(script)) interpreter.run("input", std::exchange(script, {}));
    interpreter.keep_figure();
  }
  if (!script.empty()) interpreter.run("input", script);
}

}  // namespace sugar::cli
