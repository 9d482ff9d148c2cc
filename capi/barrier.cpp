#include "barrier.hpp"

#include <cxxabi.h>

#include <algorithm>
#include <array>
#include <cstdlib>

namespace sugar::capi {
namespace {

static_assert(static_cast<sugar_status>(Status::internal) == SUGAR_ERROR_INTERNAL);

// Of fixed size, so that reporting needs no memory and a thread's end runs no code of the library.
thread_local std::array<char, 2048> last_error;

bool is_known(sugar_status status) {
  return status >= SUGAR_OK && status <= SUGAR_ERROR_INTERNAL;
}

sugar_status report(Status status, std::string_view message) {
  std::size_t length = std::min(message.size(), last_error.size() - 1);
  // A cut must not fall inside a UTF-8 character.
  while (length > 0 && length < message.size() && (message[length] & 0xC0) == 0x80) --length;
  last_error[message.copy(last_error.data(), length)] = '\0';
  return static_cast<sugar_status>(status);
}

}  // namespace

sugar_status status_of_exception() {
  try {
    throw;
  } catch (const Error& error) {
    return report(error.status(), error.what());
  } catch (const std::bad_alloc&) {
    return report(Status::memory, "out of memory");
  } catch (const std::length_error&) {
    return report(Status::memory, "out of memory");
  } catch (const std::exception& error) {
    return report(Status::internal, error.what());
  } catch (const abi::__forced_unwind&) {
    throw;  // the host is cancelling this thread, and stopping that aborts the process
  } catch (...) {
    return report(Status::internal, "an exception of unknown type, perhaps from a callback");
  }
}

void require_callback_ok(sugar_status status, std::string_view who) {
  if (status == SUGAR_OK) return;
  if (!is_known(status)) fail(Status::argument, who, " returned ", status, ", which is no status");
  fail(static_cast<Status>(status), who, " returned the status ", name_of(static_cast<Status>(status)));
}

}  // namespace sugar::capi

const char* sugar_last_error() {
  return sugar::capi::last_error.data();
}

const char* sugar_status_name(sugar_status status) {
  return sugar::capi::is_known(status) ? name_of(static_cast<sugar::Status>(status)).data() : "unknown";
}

const char* sugar_version() {
  return SUGAR_VERSION_TEXT;
}

void sugar_string_free(char* text) {
  std::free(text);
}
