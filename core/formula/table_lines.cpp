#include "formula/parse_equation.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

std::vector<TableLine::Word> wordsOfLine(std::string_view line) {
  constexpr std::string_view gaps = " \t\r|";
  std::vector<TableLine::Word> words;
  std::size_t cell = 0;
  for (std::size_t done = 0, at = 0;
       (at = line.find_first_not_of(gaps, done)) != std::string_view::npos;) {
    const std::string_view gap = line.substr(done, at - done);
    cell += countOf(gap, '\t');
    done = std::min(line.find_first_of(gaps, at), line.size());
    words.push_back({std::string(line.substr(at, done - at)), cell, gap != " "});
  }
  // SPSS opens its first row with the step.
  if (words.size() > 2 && folded(words[0].text) == "step" && isDigit(words[1].text[0]))
    words.erase(words.begin(), words.begin() + 2);
  return words;
}

// A name may hold a number, as in "stage 2" and "age > 60.5". A figure opens a cell, or has
// decimals.
std::size_t firstFigureOf(const std::vector<TableLine::Word>& words) {
  const auto canBe = [&](std::size_t k) {
    return figureIn(words[k].text) &&
           !isAmong(folded(words[k - 1].text), "< > <= >= ≤ ≥ = per (per");
  };
  for (std::size_t k = 1; k < words.size(); ++k) {
    const std::string& word = words[k].text;
    if (canBe(k) && (words[k].opensCell || k + 1 == words.size() || !allOf(word, isDigit)))
      return k;
  }
  return words.size();
}

}  // namespace

std::vector<TableLine> tableLinesOf(std::string_view text) {
  std::vector<TableLine> lines;
  for (std::size_t from = 0, to = 0; from < text.size(); from = to + 1) {
    to = std::min(text.find('\n', from), text.size());
    TableLine line{from, wordsOfLine(text.substr(from, to - from))};
    line.firstFigure = firstFigureOf(line.words);
    if (!line.words.empty()) lines.push_back(std::move(line));
  }
  return lines;
}

std::string nameIn(const TableLine& line) {
  std::string name;
  for (std::size_t k = 0; k < line.firstFigure; ++k)
    name += (k > 0 ? " " : "") + line.words[k].text;
  return name;
}

std::optional<double> figureIn(std::string word) {
  word.erase(word.find_last_not_of('*') + 1);
  word = replaced(replaced(word, {"−", "–", "—"}, "-"), {"·"}, ".");
  if (word.empty() || word.find_first_of("(%") != std::string::npos) return std::nullopt;
  const std::optional<Number> number =
      readNumber(word, word.find('.') == std::string::npos ? ',' : '.');
  return number ? std::optional(number->value) : std::nullopt;
}

}  // namespace lackfit
