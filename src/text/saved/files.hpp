// Saved contents on disk, and in a session.
#pragma once

#include "text/saved/format.hpp"

namespace sugar::saved {

// Replaces the file atomically.
void save(const Contents& contents, const std::string& path);
Contents load(const std::string& path);

Contents contents_of(const Scope& scope);
// Adds the variables, or a lone value as ans, and chooses the algebra if there is one. All or nothing.
void restore(Contents contents, Scope& scope);

}  // namespace sugar::saved
