// Scripts, and their variables.
#ifndef SUGAR_CPP_SESSION_HPP
#define SUGAR_CPP_SESSION_HPP

#include <sugar/cpp/values.hpp>

namespace sugar {
inline namespace v1 {

class Session {
 public:
  Session() : handle_(output<sugar_session*>(sugar_session_create), sugar_session_free) {}
  sugar_session* get() const { return handle_.get(); }

  // Returns what the script shows.
  std::string run(const std::string& script) {
    std::string shown;
    const sugar_output_function append = [](const char* text, void* data) -> sugar_status {
      static_cast<std::string*>(data)->append(text);
      return SUGAR_OK;
    };
    check(sugar_session_set_output(get(), append, &shown));
    const sugar_status status = sugar_session_run_bytes(get(), script.data(), script.size());
    sugar_session_set_output(get(), nullptr, nullptr);
    check(status);
    return shown;
  }

  Multivector multivector(const std::string& name) const {
    return Multivector::from(sugar_session_get_mv, get(), name.c_str());
  }
  Matrix matrix(const std::string& name) const {
    return Matrix::from(sugar_session_get_mat, get(), name.c_str());
  }
  double number(const std::string& name) const {
    return output<double>(sugar_session_get_number, get(), name.c_str());
  }
  void set(const std::string& name, const Multivector& value) {
    check(sugar_session_set_mv(get(), name.c_str(), value.get()));
  }
  void set(const std::string& name, const Matrix& value) {
    check(sugar_session_set_mat(get(), name.c_str(), value.get()));
  }
  void set(const std::string& name, double value) {
    check(sugar_session_set_number(get(), name.c_str(), value));
  }
  void choose(const Algebra& algebra) { check(sugar_session_set_algebra(get(), algebra.get())); }

 private:
  std::unique_ptr<sugar_session, void (*)(sugar_session*)> handle_;
};

}  // namespace v1
}  // namespace sugar

#endif
