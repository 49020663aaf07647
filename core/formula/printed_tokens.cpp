#include "formula/functions.hpp"
#include "formula/tokens.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Tokens = std::vector<Token>;

bool is(const Token& token, std::string_view symbols) {
  return token.kind == Token::Kind::symbol && isAmong(token.text, symbols);
}
bool touch(const Token& left, const Token& right) { return left.end >= right.position; }

bool hasSpacedSigns(const Tokens& tokens) {
  for (std::size_t k = 1; k + 1 < tokens.size(); ++k) {
    if (is(tokens[k], "+ - *") && !touch(tokens[k - 1], tokens[k]) &&
        !touch(tokens[k], tokens[k + 1]))
      return true;
  }
  return false;
}

void checkExponents(Source source, const Tokens& tokens) {
  if (!isHeading(source, "e") || source.text.find('*') != std::string_view::npos) return;
  for (const Token& token : tokens) {
    const std::string typed = textBetween(source, token.position, token.end);
    const std::size_t e = typed.find_first_of("eE");
    if (token.kind != Token::Kind::number || e == std::string::npos || isDigit(typed[e + 1]))
      continue;
    const std::string digits = typed.substr(0, e);
    const std::string rest = typed.substr(e + 1);
    const bool runsOn = source.text.substr(token.end).starts_with('.');
    refuseTwoReadings(
        source,
        {{token.position,
          token.end,
          {digits + "*`" + typed[e] + "`" + rest,
           runsOn ? "" : "(" + digits + "*10^" + rest + ")"}}},
        "the letter may be the file's column of that name, or may start an exponent.");
  }
}

void checkFlatPowers(Source source, const Tokens& tokens) {
  const bool isSpaced = hasSpacedSigns(tokens);
  std::vector<TwoReadings> found;
  for (std::size_t k = 0; k + 2 < tokens.size(); ++k) {
    const Token& base = tokens[k];
    const bool isTen = base.kind == Token::Kind::number && base.text == "10";
    const bool isMinus = is(tokens[k + 1], "-");
    const Token& power = tokens[k + (isMinus ? 2 : 1)];
    if (!(isTen || is(base, ") ] }")) || power.kind != Token::Kind::number ||
        !touch(base, tokens[k + 1]) || (isMinus && !touch(tokens[k + 1], power)))
      continue;
    const bool scales =
        isTen && k > 1 && is(tokens[k - 1], "*") && tokens[k - 2].kind == Token::Kind::number &&
        source.text[tokens[k - 1].position] != '*' && power.text.find('.') == std::string::npos;
    const bool isShort = power.text.size() == 1 || power.text == "0.5";
    if (!scales && !(isShort && (isSpaced || !isMinus))) continue;
    const std::string typed = textBetween(source, base.position, base.end);
    found.push_back({base.position,
                     power.end,
                     {typed + (isMinus ? "^-" : "^") + power.text,
                      typed + (isMinus ? " - " : "*") + power.text}});
  }
  if (!found.empty())
    refuseTwoReadings(source, found, "the last figure may be a power that has lost its height.");
}

std::size_t openingOf(const Tokens& tokens, std::size_t closing) {
  std::size_t k = closing;
  for (int depth = 1; depth > 0 && k > 0;) {
    --k;
    depth += static_cast<int>(is(tokens[k], ") ] }")) - static_cast<int>(is(tokens[k], "( [ {"));
  }
  return k;
}

// Papers print (x − 60)³₊, whose plus would pass for an addition.
void checkPositiveParts(Source source, const Tokens& tokens) {
  std::vector<TwoReadings> found;
  for (std::size_t k = 2; k + 1 < tokens.size(); ++k) {
    const std::size_t closing = k > 3 && is(tokens[k - 2], "^") ? k - 3 : k - 1;
    if (!is(tokens[k], "+") || !is(tokens[closing], ") ] }") || !touch(tokens[k - 1], tokens[k]))
      continue;
    const Token& next = tokens[k + 1];
    const bool standsAlone =
        next.kind == Token::Kind::end || is(next, "+ ^ * ) ] }") ||
        (is(next, "-") && !(touch(tokens[k], next) && touch(next, tokens[k + 2])));
    if (!standsAlone) continue;
    const Token& opening = tokens[openingOf(tokens, closing)];
    found.push_back({opening.position,
                     tokens[k].end,
                     {"pmax(" + textBetween(source, opening.end, tokens[closing].position) +
                          ", 0)" + textBetween(source, tokens[closing].end, tokens[k].position),
                      textBetween(source, opening.position, tokens[k].position)}});
  }
  if (!found.empty())
    refuseTwoReadings(source, found,
                      "the last + may mean the positive part, which is written pmax(x - 60, 0).");
}

bool isWord(Source source, const Token& token) {
  return token.kind == Token::Kind::name && source.text[token.position] != '`' &&
         !isFunctionName(token.text) && folded(token.text) != "x";
}

Tokens withWordsJoined(Source source, const Tokens& tokens) {
  Tokens kept;
  for (const Token& token : tokens) {
    if (!kept.empty() && isWord(source, kept.back()) && isWord(source, token) &&
        kept.back().unit.empty() &&
        (isHeading(source, kept.back().text + " " + token.text) ||
         !isHeading(source, kept.back().text) || !isHeading(source, token.text))) {
      kept.back().text += " " + token.text;
      kept.back().end = token.end;
      kept.back().unit = token.unit;
    } else {
      kept.push_back(token);
    }
  }
  return kept;
}

}  // namespace

Tokens asPrinted(Source source, Tokens tokens) {
  checkExponents(source, tokens);
  checkPositiveParts(source, tokens);
  checkFlatPowers(source, tokens);
  return withWordsJoined(source, tokens);
}

}  // namespace lackfit
