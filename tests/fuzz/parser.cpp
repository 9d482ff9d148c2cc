// Any bytes are statements or a syntax error with a place.
#include "text/parser.hpp"

#include <cstdlib>

#include "text/source.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string source;
  try {
    source = sugar::decode_source({reinterpret_cast<const char*>(data), size});
    sugar::is_unfinished(source);
    sugar::Parser parser(source);
    while (parser.next_statement()) {
    }
  } catch (const sugar::ScriptError& error) {
    if (error.offset() > source.size() || sugar::locate(source, error.offset()).column == 0) std::abort();
  } catch (const sugar::Error& error) {
    if (error.status() != sugar::Status::syntax) std::abort();
  }
  return 0;
}
