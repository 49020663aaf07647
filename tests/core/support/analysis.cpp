#include "support/analysis.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "base/wording.hpp"
#include "session/session.hpp"

namespace lackfit::test {
namespace {

// An equation has every digit of its coefficients, which are to be compared as numbers.
Json wordsAndNumbers(const std::string& equation) {
  Json parts = Json::array();
  std::istringstream words(equation);
  for (std::string word; words >> word;) {
    char* rest = nullptr;
    parts.push_back(std::strtod(word.c_str(), &rest));
    parts.push_back(std::string(rest));
  }
  return parts;
}

}  // namespace

std::string dataFile(const std::string& name) {
  const std::ifstream file(std::string(TEST_DATA) + "/" + name);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string tableOf(const std::string& headings, int rows,
                    const std::function<std::vector<double>(int)>& rowAt) {
  std::string text = headings + "\n";
  for (int row = 0; row < rows; ++row) {
    for (const double value : rowAt(row)) text += figure(value, 17) + ",";
    text.back() = '\n';
  }
  return text;
}

Json answerFor(const std::string& text, const std::string& options) {
  Session session;
  Json answer = parseJson(session.openTable(text, true, static_cast<double>(text.size()), options));
  const auto goesOn = [&](const std::string& next) {
    answer = parseJson(next);
    return answer.contains("value");
  };
  while (answer.contains("value") && goesOn(session.startPass(options)) &&
         answer["value"] == true) {
    if (goesOn(session.feed(text))) goesOn(session.finishPass());
  }
  return answer.contains("value") ? parseJson(session.analyze(options, "{}")) : answer;
}

Json reportFor(const std::string& text, const std::string& options) {
  const Json answer = answerFor(text, options);
  if (!answer.contains("value")) throw std::runtime_error("Refused: " + textOf(answer));
  return answer["value"];
}

std::string refusalFor(const std::string& text, const std::string& options) {
  return answerFor(text, options).at("refusal").at("message");
}

Json modelFor(const std::string& text, const std::string& options) {
  return reportFor(text, options)["models"][0];
}

Json fitOf(const std::string& text, const std::string& formula, const std::string& more) {
  return modelFor(text, R"({"formula": [)" + textOf(formula) + "]" + more + "}");
}

std::string noteIn(const Json& report, const std::string& code) {
  for (const Json& note : report["notes"]) {
    if (note["code"] == code) return note["message"];
  }
  return "";
}

void expectClose(const Json& actual, double expected, double tolerance) {
  ASSERT_TRUE(actual.is_number()) << textOf(actual) << " is not " << expected;
  EXPECT_NEAR(actual.get<double>(), expected, tolerance * std::abs(expected));
}

void expectSame(const Json& actual, const Json& expected, double tolerance,
                const std::string& path) {
  if (expected.is_number() && actual.is_number()) {
    EXPECT_NEAR(actual.get<double>(), expected.get<double>(),
                tolerance * (1 + std::abs(expected.get<double>())))
        << path;
  } else if (path.ends_with(".equation") && expected.is_string()) {
    expectSame(wordsAndNumbers(actual), wordsAndNumbers(expected), tolerance, path);
  } else if (!expected.is_structured() || actual.type() != expected.type() ||
             actual.size() != expected.size()) {
    EXPECT_EQ(textOf(actual), textOf(expected)) << path;
  } else if (expected.is_array()) {
    for (std::size_t i = 0; i < expected.size(); ++i) {
      expectSame(actual[i], expected[i], tolerance, path + "." + std::to_string(i));
    }
  } else {
    for (const auto& entry : expected.items()) {
      expectSame(actual.at(entry.key()), entry.value(), tolerance, path + "." + entry.key());
    }
  }
}

}  // namespace lackfit::test
