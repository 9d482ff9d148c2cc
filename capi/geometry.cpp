#include "families.hpp"
#include "geometry/conformal_points.hpp"

using namespace sugar;
using namespace sugar::capi;

SUGAR_UNARY(push, push)
SUGAR_UNARY(pull, pull)
