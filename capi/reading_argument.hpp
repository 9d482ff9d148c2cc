#pragma once

#include "barrier.hpp"
#include "geometry/shape.hpp"

namespace sugar::capi {

inline Reading reading_argument(sugar_reading reading) {
  if (reading < SUGAR_READING_AUTOMATIC || reading > SUGAR_READING_DUAL)
    fail(Status::argument, reading, " is no reading");
  return static_cast<Reading>(reading);
}

}  // namespace sugar::capi
