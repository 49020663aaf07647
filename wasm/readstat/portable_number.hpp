#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace lackfit {

// A portable file brings its own alphabet.
class PortableAlphabet {
 public:
  static constexpr std::uint8_t base = 30;
  using Letters = std::array<std::uint16_t, 256>;

  // The letter that each byte stands for.
  explicit PortableAlphabet(const Letters& letters);

  const Letters& letters() const { return letters_; }
  // Moves past it, if it is next.
  bool take(const char*& next, char letter) const;
  // In base 30: a minus, digits, a fraction, a power, and a slash; "*." is missing. It is rounded
  // once, so that 0.82 is the 0.82 that a user types. The text must end with a slash or a zero.
  std::optional<double> takeNumber(const char*& next) const;

 private:
  std::uint8_t digitOf(char byte) const { return digits_[static_cast<std::uint8_t>(byte)]; }

  Letters letters_;
  // `base` for what is no digit.
  std::array<std::uint8_t, 256> digits_{};
};

}  // namespace lackfit
