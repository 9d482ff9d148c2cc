#pragma once

#include "handles.hpp"
#include "text/session.hpp"

struct sugar_session {
  sugar::Session value;
  bool running = false;
};

namespace sugar::capi {

// A callback must not change what the running statement is using.
inline Session& idle_session(sugar_session* session) {
  if (required(session, "session").running)
    fail(Status::argument, "the session is running a script, and cannot be changed");
  return session->value;
}

}  // namespace sugar::capi
