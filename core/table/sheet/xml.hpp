#pragma once

#include <string>
#include <string_view>

namespace lackfit {

// As much of XML as a workbook's sheets and strings need, from text that may be cut anywhere.

struct Tag {
  // Without its namespace's prefix. That of a comment or a declaration is empty.
  std::string_view name;
  std::string_view attributes;
  // </a> closes; <a/> is empty.
  bool closes = false;
  bool isEmpty = false;
};

class XmlCursor {
 public:
  explicit XmlCursor(std::string_view text) : text_(text) {}

  // Moves past the next tag. False if the text ends first; it then stands at that tag's start.
  bool next(Tag& tag);
  // Moves past the end of the element that `tag` opened, and gives what is inside. False likewise.
  bool inside(const Tag& tag, std::string_view& content);

  std::size_t tagStart() const { return tagStart_; }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t tagStart_ = 0;
};

// Takes the first of these attributes away. False if none is left.
bool takeAttribute(std::string_view& attributes, std::string_view& name, std::string_view& value);

// Appends an element's text, with its entities and Excel's _x000D_ decoded, on one line.
void appendText(std::string_view content, std::string& text);

// The same for a string that may come in runs of <t>, without its phonetic guides.
void appendRichText(std::string_view content, std::string& text);

}  // namespace lackfit
