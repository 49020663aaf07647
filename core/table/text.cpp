#include "table/text.hpp"

#include <array>

namespace lackfit {
namespace {

constexpr std::array<std::string_view, 5> wideSpaces{"\u00A0", "\u2009", "\u200B", "\u202F",
                                                     "\u3000"};

unsigned byteOf(char letter) { return static_cast<unsigned char>(letter); }

// Of a letter that takes two bytes, before and after.
unsigned lowerCase(unsigned code) {
  const auto within = [code](unsigned first, unsigned last) {
    return code >= first && code <= last;
  };
  if ((within(0xC0, 0xDE) && code != 0xD7) || within(0x391, 0x3A9) || within(0x410, 0x42F))
    return code + 0x20;
  if (within(0x400, 0x40F)) return code + 0x50;
  if (within(0x100, 0x12F) || within(0x14A, 0x177)) return code | 1U;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return code + (code & 1U);
  return code;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    while (!text.empty() && byteOf(text.front()) <= ' ') text.remove_prefix(1);
    while (!text.empty() && byteOf(text.back()) <= ' ') text.remove_suffix(1);
    if (text.empty() || (byteOf(text.front()) | byteOf(text.back())) < 0x80) break;
    before = text.size();
    for (const std::string_view space : wideSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string folded(std::string_view text) {
  std::string lower(trimmed(text));
  for (std::size_t at = 0; at < lower.size(); ++at) {
    const unsigned byte = byteOf(lower[at]);
    if (byte >= 'A' && byte <= 'Z') lower[at] = static_cast<char>(byte + 0x20);
    if ((byte & 0xE0U) != 0xC0 || (byteOf(lower[at + 1]) & 0xC0U) != 0x80) continue;
    const unsigned code = lowerCase((byte & 0x1FU) << 6U | (byteOf(lower[at + 1]) & 0x3FU));
    lower[at] = static_cast<char>(0xC0U | code >> 6U);
    lower[++at] = static_cast<char>(0x80U | (code & 0x3FU));
  }
  return lower;
}

std::string replaced(std::string text, std::initializer_list<std::string_view> typed,
                     std::string_view meant) {
  for (const std::string_view one : typed) {
    for (std::size_t at = 0; (at = text.find(one, at)) != std::string::npos; at += meant.size())
      text.replace(at, one.size(), meant);
  }
  return text;
}

bool isAmong(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

}  // namespace lackfit
