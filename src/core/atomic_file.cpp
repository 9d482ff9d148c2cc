#include "core/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "core/error.hpp"

namespace sugar {
namespace {

bool write_all(int file, std::string_view contents) {
  while (!contents.empty()) {
    const ssize_t written = ::write(file, contents.data(), contents.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) contents.remove_prefix(written);
  }
  return ::fsync(file) == 0;
}

}  // namespace

void replace_file(const std::string& path, std::string_view contents) {
  const auto refuse = [&](int cause) {
    fail(Status::io, "cannot write ", path, ": ", std::generic_category().message(cause));
  };
  if (path.find('\0') != std::string::npos) refuse(EINVAL);
  std::filesystem::path target = path;
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists) {
    if (!S_ISREG(old.st_mode)) fail(Status::io, "cannot write ", path, ": it is not a regular file");
    if (::access(path.c_str(), W_OK) != 0) refuse(errno);
    // A link stays a link.
    std::error_code error;
    target = std::filesystem::canonical(target, error);
    if (error) refuse(error.value());
  }

  std::string draft;
  int file = -1;
  for (int attempt = 0; file < 0; ++attempt) {
    draft = target.parent_path() / concat(".sugar-", ::getpid(), "-", attempt);
    file = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0 && errno != EEXIST) refuse(errno);
  }
  // Some file systems have no modes, and that is no reason to fail.
  if (exists) ::fchmod(file, old.st_mode & 0777);
  int cause = write_all(file, contents) ? 0 : errno;
  if (::close(file) != 0 && cause == 0) cause = errno;
  if (cause == 0 && ::rename(draft.c_str(), target.c_str()) != 0) cause = errno;
  if (cause == 0) return;
  ::unlink(draft.c_str());
  refuse(cause);
}

}  // namespace sugar
