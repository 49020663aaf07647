#include "table/text.hpp"

#include <cctype>

namespace lackfit {
namespace {

constexpr std::string_view missingWords =
    "na n/a n.a. nan -nan nat <na> na_real_ na_integer_ na_character_ null (null) [null] <null> "
    "\\n . ._ 1.#ind -1.#ind 1.#qnan -1.#qnan";

// In English, German, French, Spanish, Italian, Portuguese, Dutch, Nordic, Polish and Russian.
constexpr std::string_view excelErrors =
    "#n/a #na #div/0! #value! #ref! #name? #num! #null! #spill! #calc! #error! #getting_data "
    "#nv #wert! #bezug! #zahl! #valeur! #nom? #nombre! #nul! "
    "#n/d #¡div/0! #¡valor! #¡ref! #¿nombre? #¡num! #¡nulo! #valore! #rif! #nome? #valor! #núm! "
    "#n/b #deel/0! #waarde! #verw! #naam? #getal! #saknas! #i/t #puuttuu! "
    "#n/d! #dziel/0! #arg! #н/д #дел/0! #знач!";

constexpr std::string_view yesWords =
    "1 yes y true t ja j oui o si sí sì s sim tak ano áno da igen kyllä evet да ναι ναί "
    "wahr vrai verdadero vero verdadeiro waar sant sand sann tosi prawda pravda igaz истина";
constexpr std::string_view noWords =
    "0 no n false f nein non não nao nee nej nei nie ne nu nem ei hayır hayir нет не όχι οχι "
    "falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis ложь";

}  // namespace

bool spellsMissing(std::string_view cell) {
  if (cell.empty()) return true;
  if (cell.size() > 16) return false;
  // Stata's .a to .z, and SAS's .A to .Z.
  if (cell.size() == 2 && cell[0] == '.' && std::isalpha(static_cast<unsigned char>(cell[1])))
    return true;
  return isAmong(folded(cell), cell[0] == '#' ? excelErrors : missingWords);
}

std::optional<bool> truthOf(std::string_view label) {
  const std::string word = folded(label);
  if (isAmong(word, yesWords)) return true;
  if (isAmong(word, noWords)) return false;
  return std::nullopt;
}

}  // namespace lackfit
