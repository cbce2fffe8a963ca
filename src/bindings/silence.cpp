// The C++ runtime words its last message before it aborts, and a failing clock's error. Neither can
// reach anyone here, and both would bring printf into the page. The definitions are weak, so that a
// runtime which needs its own still links.

#include <cstdlib>
#include <system_error>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" __attribute__((weak)) void abort_message(const char* /*format*/, ...) { std::abort(); }

__attribute__((weak)) void std::__throw_system_error(int /*code*/, const char* /*what*/) {
  std::abort();
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
