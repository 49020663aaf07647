#include "formula/tokens.hpp"

#include <fast_float/fast_float.h>

#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

struct Spelling {
  std::string_view typed;
  std::string_view meant;
};

constexpr std::array<Spelling, 8> longSymbols{{{"==", "=="},
                                               {"!=", "!="},
                                               {"<>", "!="},
                                               {"<=", "<="},
                                               {">=", ">="},
                                               {"**", "^"},
                                               {"&&", "&"},
                                               {"||", "|"}}};
constexpr std::string_view shortSymbols = "~+-*/:^()[]{},<>=&|!";

// A formula leaves these to the names of columns.
constexpr std::array<Spelling, 30> printedSigns{
    {{"×", "*"},      {"·", "*"},      {"⋅", "*"},      {"∙", "*"},      {"∗", "*"},
     {"✕", "*"},      {"÷", "/"},      {"−", "-"},      {"–", "-"},      {"‐", "-"},
     {"‑", "-"},      {"‒", "-"},      {"—", "-"},      {"－", "-"},     {"≥", ">="},
     {"≤", "<="},     {"≠", "!="},     {"√", "sqrt"},   {"₊", "pmax"},   {"“", "”"},
     {"‘", "’"},      {"\u00A0", " "}, {"\u2002", " "}, {"\u2003", " "}, {"\u2005", " "},
     {"\u2009", " "}, {"\u200A", " "}, {"\u200B", " "}, {"\u202F", " "}, {"\u2062", " "}}};

constexpr std::array<Spelling, 10> raisedDigits{{{"⁰", "0"},
                                                 {"¹", "1"},
                                                 {"²", "2"},
                                                 {"³", "3"},
                                                 {"⁴", "4"},
                                                 {"⁵", "5"},
                                                 {"⁶", "6"},
                                                 {"⁷", "7"},
                                                 {"⁸", "8"},
                                                 {"⁹", "9"}}};
constexpr std::string_view raisedMinus = "⁻";

constexpr std::array<Spelling, 4> operatorWords{
    {{"and", "&"}, {"or", "|"}, {"not", "!"}, {"in", "%in%"}}};

const Spelling* spellingAt(std::string_view rest, std::span<const Spelling> spellings) {
  for (const Spelling& spelling : spellings)
    if (rest.starts_with(spelling.typed)) return &spelling;
  return nullptr;
}

const Spelling* printedSignAt(std::string_view rest, Usage usage) {
  return usage == Usage::formula ? nullptr : spellingAt(rest, printedSigns);
}

bool startsPower(std::string_view rest, Usage usage) {
  return usage != Usage::formula &&
         spellingAt(rest.substr(rest.starts_with(raisedMinus) ? raisedMinus.size() : 0),
                    raisedDigits) != nullptr;
}

// The bytes at its start that can belong to a name.
std::size_t nameLength(std::string_view rest, Usage usage) {
  std::size_t length = 0;
  for (; length < rest.size(); ++length) {
    const char c = rest[length];
    const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
                        ((c & 0x80) != 0 && printedSignAt(rest.substr(length), usage) == nullptr &&
                         !startsPower(rest.substr(length), usage));
    if (!letter && !isDigit(c) && c != '.' && c != '_') break;
  }
  return length;
}

bool startsNumber(std::string_view text) {
  return isDigit(text[0]) || (text.size() > 1 && text[0] == '.' && isDigit(text[1]));
}

class Scanner {
 public:
  Scanner(Source source, std::size_t from, std::size_t to) : source_(source), at_(from), to_(to) {}

  std::vector<Token> scan() {
    while (at_ < to_) {
      start_ = at_;
      const char c = rest()[0];
      if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
        ++at_;
      } else if (c == '`' || c == '"' || c == '\'') {
        scanQuoted(source_.text.substr(at_++, 1));
      } else if (const Spelling* sign = printedSignAt(rest(), source_.usage)) {
        scanPrinted(*sign);
      } else if (startsPower(rest(), source_.usage)) {
        scanPower();
      } else if (startsNumber(rest())) {
        scanNumber();
      } else if (nameLength(rest(), source_.usage) > 0) {
        scanName();
      } else {
        scanSymbol();
      }
    }
    start_ = at_;
    add(Token::Kind::end, "");
    return std::move(tokens_);
  }

 private:
  std::string_view rest() const { return source_.text.substr(at_, to_ - at_); }
  [[noreturn]] void refuse(const std::string& message) const { refuseIn(source_, start_, message); }

  void add(Token::Kind kind, std::string_view text, double number = 0) {
    tokens_.push_back({kind, std::string(text), start_, at_, number});
  }

  bool take(std::string_view text) {
    if (!rest().starts_with(text)) return false;
    at_ += text.size();
    return true;
  }

  // Only where a digit follows.
  bool takeWithinNumber(std::string_view text) {
    return rest().size() > text.size() && isDigit(rest()[text.size()]) && take(text);
  }

  std::string takeDigits() {
    std::string digits;
    while (at_ < to_ && isDigit(rest()[0])) digits += source_.text[at_++];
    return digits;
  }

  void scanQuoted(std::string_view closing) {
    std::string text;
    while (!take(closing)) {
      if (at_ == to_) refuse("this quote is never closed.");
      const bool escapes = rest().size() > 1 && (rest()[1] == closing[0] || rest()[1] == '\\');
      if (escapes) take("\\");
      text += source_.text[at_++];
    }
    add(closing == "`" ? Token::Kind::name : Token::Kind::text, text);
  }

  void scanPrinted(const Spelling& sign) {
    at_ += sign.typed.size();
    if ((sign.meant[0] & 0x80) != 0) {
      scanQuoted(sign.meant);
    } else if (sign.meant != " ") {
      add(Token::Kind::symbol, sign.meant);
    }
  }

  void scanPower() {
    add(Token::Kind::symbol, "^");
    if (take(raisedMinus)) add(Token::Kind::symbol, "-");
    std::string digits;
    while (const Spelling* digit = spellingAt(rest(), raisedDigits)) {
      at_ += digit->typed.size();
      digits += digit->meant;
      const std::size_t before = at_;
      if (digits == "0" && (take(".") || take("·") || take("˙")) &&
          startsPower(rest(), source_.usage)) {
        digits += '.';
      } else {
        at_ = before;
      }
    }
    addNumber(digits);
  }

  void addNumber(const std::string& text) {
    double number = 0;
    fast_float::from_chars(text.data(), text.data() + text.size(), number);
    if (!std::isfinite(number)) refuse("this number is too large.");
    add(Token::Kind::number, text, number);
  }

  // The Lancet prints 0·06. Beside another point, before 10^ or in an exponent, the dot multiplies.
  bool takeRaisedPoint() {
    if (source_.usage == Usage::formula || (!tokens_.empty() && tokens_.back().text == "^"))
      return false;
    const std::size_t before = at_;
    if (!takeWithinNumber("·")) return false;
    const std::size_t after = at_;
    const bool isPowerOfTen =
        takeDigits() == "10" && (rest().starts_with('^') || startsPower(rest(), source_.usage));
    at_ = isPowerOfTen || rest().starts_with('.') ? before : after;
    return at_ == after;
  }

  void scanNumber() {
    std::string text = takeDigits();
    if (take(".") || takeRaisedPoint()) text += "." + takeDigits();
    for (const std::string letter : {"e", "E"}) {
      if (takeWithinNumber(letter + "-") || takeWithinNumber(letter + "−") ||
          takeWithinNumber(letter + "–")) {
        text += letter + "-" + takeDigits();
        break;
      }
      if (takeWithinNumber(letter) || takeWithinNumber(letter + "+")) {
        text += letter + takeDigits();
        break;
      }
    }
    // In an equation, 0.06age is a product. Elsewhere only R's L may follow.
    const std::size_t letters = nameLength(rest(), source_.usage);
    if (letters > 0 && source_.usage != Usage::equation && !(letters == 1 && take("L")))
      refuse("a name that starts with a digit needs backquotes, as in `2nd dose`.");
    addNumber(text);
    if (source_.usage == Usage::equation && text == "100") takePercentSign();
  }

  // As in × 100%, which says no more than × 100.
  void takePercentSign() {
    const std::string_view after = trimmed(rest());
    if (!after.starts_with('%') || after.substr(1, 3).find('%') != std::string_view::npos) return;
    tokens_.back().end = at_ = static_cast<std::size_t>(after.data() - source_.text.data()) + 1;
  }

  // What a paper prints after a name: a prime, or a unit. The unit may be part of the heading.
  void addPrintedName(std::string name) {
    for (const std::string_view prime : {"'", "′"})
      if (take(prime)) name += prime;
    const std::size_t opening = rest().find_first_not_of(' ');
    const std::size_t closing = rest().find_first_of(")]");
    const bool hasBrackets =
        closing != std::string_view::npos && (rest()[opening] == '(' || rest()[opening] == '[');
    const std::string_view inside =
        hasBrackets ? rest().substr(opening + 1, closing - opening - 1) : "";
    std::string unit;
    if (hasBrackets && !isFunctionName(name) && !isAmong(name, "x X e Q")) {
      if (const std::string whole = name + std::string(rest().substr(0, closing + 1));
          isHeading(source_, whole)) {
        name = whole;
      } else if (isUnit(inside) && !isHeading(source_, inside)) {
        unit = inside;
      } else if (isHeading(source_, name)) {
        refuseRemark(source_, start_, at_, at_ + closing + 1);
      } else {
        return add(Token::Kind::name, name);
      }
      at_ += closing + 1;
    } else if (rest().starts_with(" in ")) {
      const std::string_view word = rest().substr(4, nameLength(rest().substr(4), source_.usage));
      if (isUnit(word) && take(" in ") && take(word)) unit = word;
    }
    add(Token::Kind::name, name);
    tokens_.back().unit = unit;
  }

  std::string takeName() {
    const std::string_view name = rest().substr(0, nameLength(rest(), source_.usage));
    at_ += name.size();
    return std::string(name);
  }

  void scanName() {
    std::string name = takeName();
    if (take("::")) {
      name += "::" + takeName();
    } else if (rest().starts_with('$') && nameLength(rest().substr(1), source_.usage) > 0) {
      // There is one table, whatever it was called in R.
      ++at_;
      name = takeName();
    }
    for (const Spelling& word : operatorWords) {
      if (source_.usage != Usage::formula && folded(name) == word.typed)
        return add(Token::Kind::symbol, word.meant);
    }
    if (source_.usage == Usage::equation && name != ".") return addPrintedName(name);
    add(name == "." ? Token::Kind::symbol : Token::Kind::name, name);
  }

  void scanSymbol() {
    for (const std::string_view symbol : {"%in%", "%%", "%/%"})
      if (take(symbol)) return add(Token::Kind::symbol, symbol);
    if (const Spelling* symbol = spellingAt(rest(), longSymbols)) {
      at_ += symbol->typed.size();
      return add(Token::Kind::symbol, symbol->meant);
    }
    if (rest().starts_with("%ia%"))
      refuse("in place of rms's %ia%, write the products themselves, as in rcs(a, 4) + b + a:b.");
    const std::string_view symbol = source_.text.substr(at_++, 1);
    if (shortSymbols.find(symbol) == std::string_view::npos) {
      refuse(
          inQuotes(symbol) +
          " has no meaning here. If it is part of a column's name, put the name in `backquotes`.");
    }
    add(Token::Kind::symbol, symbol);
  }

  Source source_;
  std::size_t start_ = 0;
  std::size_t at_;
  std::size_t to_;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokensOf(Source source, std::size_t from, std::size_t to) {
  return Scanner(source, from, to).scan();
}

bool isPlainName(std::string_view name, Usage usage) {
  return !name.empty() && name != "." && !startsNumber(name) &&
         nameLength(name, usage) == name.size() &&
         (usage == Usage::formula || !isAmong(folded(name), "and or not in where e"));
}

}  // namespace lackfit
