#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

// A line of a pasted table of coefficients.
struct TableLine {
  struct Word {
    std::string text;
    // The tabs before it.
    std::size_t cell = 0;
    // A tab, a bar or several spaces stand before it.
    bool opensCell = false;
  };
  std::size_t position = 0;
  std::vector<Word> words{};
  // The words before this one name a term. It is past the last if the line has no figure.
  std::size_t firstFigure = 0;
};

std::vector<TableLine> tableLinesOf(std::string_view text);

std::string nameIn(const TableLine& line);

// With a point or a comma, and perhaps stars after it.
std::optional<double> figureIn(std::string word);

}  // namespace lackfit
