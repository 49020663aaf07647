#pragma once

// Boost.Math's settings. Include this before any of its headers.

// long double is emulated in WebAssembly.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
// An intermediate overflow ends in a tail of 0 or 1.
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error
// Boost's own messages would bring the streams and locales into the page.
#define BOOST_MATH_DOMAIN_ERROR_POLICY user_error
#define BOOST_MATH_POLE_ERROR_POLICY user_error
#define BOOST_MATH_EVALUATION_ERROR_POLICY user_error
#define BOOST_MATH_ROUNDING_ERROR_POLICY user_error

#include <boost/math/policies/error_handling.hpp>

#include "base/refusal.hpp"

namespace boost::math::policies {

[[noreturn]] inline void refuseNumerically(const char* function) {
  throw lackfit::Refusal(
      {.code = "numerical",
       .message =
           std::string("These values lie beyond what a distribution's routine can compute (") +
           function + "). Check the data for extreme counts or predictions."});
}

template <class T>
T user_domain_error(const char* function, const char*, const T&) {
  refuseNumerically(function);
}

template <class T>
T user_pole_error(const char* function, const char*, const T&) {
  refuseNumerically(function);
}

template <class T>
T user_evaluation_error(const char* function, const char*, const T&) {
  refuseNumerically(function);
}

template <class T, class Target>
T user_rounding_error(const char* function, const char*, const T&, const Target&) {
  refuseNumerically(function);
}

}  // namespace boost::math::policies
