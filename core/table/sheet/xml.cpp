#include "table/sheet/xml.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utility>

namespace lackfit {
namespace {

constexpr auto nowhere = std::string_view::npos;
constexpr std::string_view dataStart = "<![CDATA[";
constexpr std::string_view dataEnd = "]]>";

bool isBlank(char letter) { return static_cast<unsigned char>(letter) <= ' '; }

bool endsName(char letter) { return letter == '>' || letter == '/' || isBlank(letter); }

// What is sought is a few bytes away, and a call of memchr would cost more than the search.
std::size_t nearby(std::string_view text, char letter, std::size_t at) {
  while (at < text.size() && text[at] != letter) ++at;
  return at;
}

void appendLetter(std::uint32_t code, std::string& text) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = 0xFFFD;
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(tail == 0 ? code : (0xFF80 >> tail & 0xFF) | code >> (6 * tail));
  for (int left = tail - 1; left >= 0; --left)
    text += static_cast<char>(0x80 | (code >> (6 * left) & 0x3F));
}

bool appendCoded(std::string_view digits, int base, std::string& text) {
  std::uint32_t code = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, base);
  if (error != std::errc() || end != digits.data() + digits.size()) return false;
  appendLetter(code, text);
  return true;
}

// Says how many bytes the escape that opens `rest` took, or 0 if it is none.
std::size_t appendEscape(std::string_view rest, std::string& text) {
  constexpr std::array<std::pair<std::string_view, char>, 5> entities{
      {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};
  if (rest.starts_with("_x"))
    return rest.size() >= 7 && rest[6] == '_' && appendCoded(rest.substr(2, 4), 16, text) ? 7 : 0;
  if (rest.starts_with(dataStart)) {
    const std::size_t end = std::min(rest.find(dataEnd), rest.size());
    text += rest.substr(dataStart.size(), end - dataStart.size());
    return end + dataEnd.size();
  }
  if (const std::size_t end = rest.substr(0, 12).find(';');
      rest.starts_with("&#") && end != nowhere) {
    const std::size_t start = rest[2] == 'x' ? 3 : 2;
    return appendCoded(rest.substr(start, end - start), start == 3 ? 16 : 10, text) ? end + 1 : 0;
  }
  for (const auto& [entity, letter] : entities) {
    if (!rest.starts_with(entity)) continue;
    text += letter;
    return entity.size();
  }
  return 0;
}

}  // namespace

bool XmlCursor::next(Tag& tag) {
  tagStart_ = at_ = nearby(text_, '<', at_);
  std::size_t start = at_ + 1;
  if (start >= text_.size()) return false;
  if (text_[start] == '!') {
    const std::string_view rest = text_.substr(at_);
    const std::string_view close = rest.starts_with(dataStart) ? dataEnd
                                   : rest.starts_with("<!--")  ? "-->"
                                                               : ">";
    const std::size_t length = rest.find(close);
    if (length == nowhere) return false;
    tag = {.isEmpty = true};
    at_ += length + close.size();
    return true;
  }
  tag.closes = text_[start] == '/';
  if (tag.closes) ++start;
  std::size_t stop = start;
  for (; stop < text_.size() && !endsName(text_[stop]); ++stop)
    if (text_[stop] == ':') start = stop + 1;
  const std::size_t end = nearby(text_, '>', stop);
  if (end == text_.size()) return false;
  tag.isEmpty = text_[end - 1] == '/';
  tag.name = {text_.data() + start, stop - start};
  tag.attributes = {text_.data() + stop, end - stop};
  at_ = end + 1;
  return true;
}

bool XmlCursor::inside(const Tag& tag, std::string_view& content) {
  content = {};
  if (tag.isEmpty) return true;
  const std::size_t start = at_;
  for (Tag inner; next(inner);) {
    if (!inner.closes ||
        !std::equal(inner.name.begin(), inner.name.end(), tag.name.begin(), tag.name.end()))
      continue;
    content = {text_.data() + start, tagStart_ - start};
    return true;
  }
  return false;
}

bool takeAttribute(std::string_view& attributes, std::string_view& name, std::string_view& value) {
  std::size_t start = 0;
  while (start < attributes.size() && isBlank(attributes[start])) ++start;
  std::size_t at = start;
  while (at < attributes.size() && attributes[at] != '=' && !isBlank(attributes[at])) ++at;
  name = {attributes.data() + start, at - start};
  while (at < attributes.size() && attributes[at] != '"' && attributes[at] != '\'') ++at;
  if (at == attributes.size()) return false;
  const std::size_t end = nearby(attributes, attributes[at], at + 1);
  if (end == attributes.size()) return false;
  value = {attributes.data() + at + 1, end - at - 1};
  attributes.remove_prefix(end + 1);
  return true;
}

void appendText(std::string_view content, std::string& text) {
  const std::size_t start = text.size();
  for (std::size_t at = 0; at < content.size();) {
    const char letter = content[at];
    const std::size_t used = letter == '&' || letter == '_' || letter == '<'
                                 ? appendEscape(content.substr(at), text)
                                 : 0;
    if (used == 0) text += letter;
    at += std::max<std::size_t>(used, 1);
  }
  const auto own = text.begin() + static_cast<std::ptrdiff_t>(start);
  std::replace(own, text.end(), '\n', ' ');
  text.erase(std::remove(own, text.end(), '\r'), text.end());
}

void appendRichText(std::string_view content, std::string& text) {
  XmlCursor cursor(content);
  std::string_view run;
  for (Tag tag; cursor.next(tag);) {
    if (tag.closes || (tag.name != "t" && tag.name != "rPh")) continue;
    if (cursor.inside(tag, run) && tag.name == "t") appendText(run, text);
  }
}

}  // namespace lackfit
