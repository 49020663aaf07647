#include "portable_rows.hpp"

#include <cmath>
#include <optional>
#include <string>

#include "portable_number.hpp"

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

// The file's lines, padded and joined, in the file's own alphabet.
class PortableText {
 public:
  explicit PortableText(HostedFile& file) : file_(file), alphabet_(readAlphabet()) {}

  // It is repeated to the end of the line. A stray one would pass off some rows as all.
  bool atEndMark() {
    require(longestNumber);
    const char* next = &text_[at_];
    return alphabet_.take(next, 'Z') &&
           std::none_of(text_.begin() + static_cast<std::ptrdiff_t>(at_), text_.end(),
                        [&](char byte) {
                          return alphabet_.letters()[static_cast<std::uint8_t>(byte)] == '/';
                        });
  }

  std::optional<double> number() {
    require(longestNumber);
    const char* next = &text_[at_];
    const std::optional<double> value = alphabet_.takeNumber(next);
    at_ = static_cast<std::size_t>(next - text_.data());
    return hasLongLine_ ? std::nullopt : value;
  }

  // Its length, and then its letters. They are given in UTF-8, without the padding.
  bool string(std::string& word) {
    const double length = number().value_or(NAN);
    if (!(length >= 0 && length <= longestString)) return false;
    const auto count = static_cast<std::size_t>(length);
    require(count);
    if (text_.size() - at_ < count) return false;
    word.resize(3 * count + 1);
    const ssize_t used =
        por_utf8_encode(reinterpret_cast<const unsigned char*>(&text_[at_]), count, word.data(),
                        word.size(), const_cast<std::uint16_t*>(alphabet_.letters().data()));
    if (used < 0) return false;
    at_ += count;
    word.resize(static_cast<std::size_t>(used));
    word.erase(word.find_last_not_of(' ') + 1);
    return true;
  }

 private:
  // It leaves the text at the end of the dictionary, where the file was.
  PortableAlphabet::Letters readAlphabet() {
    PortableAlphabet::Letters letters{};
    const auto dictionaryBytes = static_cast<std::size_t>(file_.seek(0, READSTAT_SEEK_CUR));
    file_.seek(0, READSTAT_SEEK_SET);
    append(dictionaryBytes);
    at_ = text_.size();
    const auto byteFor = [&](std::size_t place) {
      return static_cast<std::uint8_t>(text_.at(alphabetAt + place));
    };
    for (std::size_t place = 0; place < letters.size(); ++place) {
      const int letter =
          por_ascii_lookup[place] ? por_ascii_lookup[place] : por_unicode_lookup[place];
      if (letter != 0) letters[byteFor(place)] = static_cast<std::uint16_t>(letter);
    }
    // Letters that an alphabet lacks are given the byte of its zero.
    letters[byteFor(64)] = '0';
    space_ = static_cast<char>(byteFor(126));
    return letters;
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
  PortableAlphabet alphabet_;
};

}  // namespace

bool readPortableRows(HostedFile& file, std::span<readstat_variable_t* const> variables,
                      int mostRows, const ValueHandler& onValue) {
  PortableText text(file);
  std::string word;
  // Called indirectly for the same reason as in `forEachTile`.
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
  for (int row = 0; row < mostRows && !text.atEndMark(); ++row)
    if (!readRow()) return false;
  return true;
}

}  // namespace lackfit
