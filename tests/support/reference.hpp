#pragma once

#include "support/spaces.hpp"

// The geometric product from the Gram matrix alone. It shares no table, sign rule or order with the library.
sugar::Multivector reference_product(const Space& space, const sugar::Multivector& a,
                                     const sugar::Multivector& b);
