#include "portable_rows.hpp"

#include <array>
#include <cmath>
#include <optional>
#include <string>

extern "C" {
#include <readstat_iconv.h>
// These need the above, in this order.
#include <CKHashTable.h>
#include <spss/readstat_spss.h>
// And this needs them all.
#include <spss/readstat_por.h>
}

namespace lackfit {
namespace {

constexpr std::size_t lineLength = 80;
constexpr std::size_t alphabetAt = 200;
constexpr std::size_t longestNumber = 100;
constexpr std::size_t longestString = 20000;
constexpr std::size_t pieceBytes = 1 << 15;
constexpr std::uint8_t base = 30;

// The file's lines, padded and joined, in the file's own alphabet.
class PortableText {
 public:
  explicit PortableText(HostedFile& file) : file_(file) {
    const auto dictionaryBytes = static_cast<std::size_t>(file.seek(0, READSTAT_SEEK_CUR));
    file.seek(0, READSTAT_SEEK_SET);
    append(dictionaryBytes);
    at_ = text_.size();
    text_.resize(std::max(at_, alphabetAt + letters_.size()));
    const auto byteFor = [&](std::size_t place) { return byteAt(alphabetAt + place); };
    for (std::size_t place = 0; place < letters_.size(); ++place) {
      const int letter =
          por_ascii_lookup[place] ? por_ascii_lookup[place] : por_unicode_lookup[place];
      if (letter != 0) letters_[byteFor(place)] = static_cast<std::uint16_t>(letter);
    }
    // Letters that an alphabet lacks are given the byte of its zero.
    letters_[byteFor(64)] = '0';
    space_ = static_cast<char>(byteFor(126));
    for (std::size_t byte = 0; byte < digits_.size(); ++byte) {
      const int letter = byte > 0 ? letters_[byte] : 0;
      digits_[byte] = letter >= '0' && letter <= '9'   ? letter - '0'
                      : letter >= 'A' && letter <= 'T' ? letter - 'A' + 10
                                                       : base;
    }
  }

  bool atEndMark() {
    require(longestNumber);
    return take('Z');
  }

  // In base 30: a minus, digits, a fraction, a power, and a slash. "*." is missing.
  std::optional<double> number() {
    require(longestNumber);
    while (take(' ')) require(longestNumber);
    if (take('*')) return take('.') ? std::optional<double>(NAN) : std::nullopt;
    const bool isNegative = take('-');
    const std::size_t start = at_;
    double value = whole();
    if (take('.')) value += fraction();
    if (at_ == start) return std::nullopt;
    if (const bool isSmall = take('-'); isSmall || take('+'))
      value *= std::pow(base, isSmall ? -whole() : whole());
    if (!take('/') || hasLongLine_) return std::nullopt;
    return isNegative ? -value : value;
  }

  // Its length, and then its letters. They are given in UTF-8, without the padding.
  bool string(std::string& word) {
    const double length = number().value_or(NAN);
    if (!(length >= 0 && length <= longestString)) return false;
    const auto count = static_cast<std::size_t>(length);
    require(count);
    if (text_.size() - at_ < count) return false;
    word.resize(3 * count + 1);
    const ssize_t used = por_utf8_encode(reinterpret_cast<const unsigned char*>(&text_[at_]), count,
                                         word.data(), word.size(), letters_.data());
    if (used < 0) return false;
    at_ += count;
    word.resize(static_cast<std::size_t>(used));
    word.erase(word.find_last_not_of(' ') + 1);
    return true;
  }

 private:
  std::uint8_t byteAt(std::size_t place) const { return static_cast<std::uint8_t>(text_[place]); }

  std::uint8_t digitAt(std::size_t place) const { return digits_[byteAt(place)]; }

  bool take(char letter) {
    const bool isNext = at_ < text_.size() && letters_[byteAt(at_)] == letter;
    at_ += isNext ? 1 : 0;
    return isNext;
  }

  // The text ends with a zero, which is no digit, so these need no other bound.
  double whole() {
    double value = 0;
    for (; digitAt(at_) < base; ++at_) value = base * value + digitAt(at_);
    return value;
  }

  // By ReadStat's own arithmetic, so that a value equals its code in the dictionary to the last
  // bit.
  double fraction() {
    double value = 0;
    std::size_t at = at_;
    for (double place = base; digitAt(at) < base && value * place < 0x1p60; place *= base)
      value += digitAt(at++) / place;
    while (digitAt(at) < base) ++at;
    at_ = at;
    return value;
  }

  void require(std::size_t count) {
    if (text_.size() - at_ >= count) return;
    text_.erase(0, at_);
    at_ = 0;
    append(pieceBytes);
  }

  void append(std::size_t bytes) {
    piece_.resize(bytes);
    std::string_view rest(piece_.data(),
                          static_cast<std::size_t>(file_.read(piece_.data(), bytes)));
    while (!rest.empty()) {
      const std::size_t end = std::min(rest.find('\n'), rest.size());
      const std::size_t length = end - (end > 0 && rest[end - 1] == '\r' ? 1 : 0);
      text_.append(rest.data(), length);
      column_ += length;
      hasLongLine_ = hasLongLine_ || column_ > lineLength;
      if (end == rest.size()) return;
      if (column_ < lineLength) text_.append(lineLength - column_, space_);
      column_ = 0;
      rest.remove_prefix(end + 1);
    }
  }

  HostedFile& file_;
  std::string piece_;
  std::string text_;
  std::size_t at_ = 0;
  std::size_t column_ = 0;
  bool hasLongLine_ = false;
  // Before the alphabet is known, ReadStat too pads with zeros.
  char space_ = 0;
  std::array<std::uint16_t, 256> letters_{};
  // `base` for what is no digit.
  std::array<std::uint8_t, 256> digits_{};
};

}  // namespace

bool readPortableRows(HostedFile& file, std::span<readstat_variable_t* const> variables,
                      int mostRows, const ValueHandler& onValue) {
  PortableText text(file);
  std::string word;
  const std::function<bool()> readRow = [&] {
    for (readstat_variable_t* variable : variables) {
      readstat_value_t value{.type = variable->type};
      if (variable->type == READSTAT_TYPE_STRING) {
        if (!text.string(word)) return false;
        value.v.string_value = word.c_str();
      } else {
        const std::optional<double> number = text.number();
        if (!number) return false;
        value.v.double_value = *number;
        value.is_system_missing = std::isnan(*number);
      }
      if (!variable->skip) onValue(variable, value);
    }
    return true;
  };
  for (int row = 0; row < mostRows && !text.atEndMark(); ++row) {
    if (!readRow()) return false;
  }
  return true;
}

}  // namespace lackfit
