#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

// One table and what was computed from it. Options and results are JSON, and each answer is
// {"value": …} or {"refusal": …}. wasm/engine/native.ts describes each call.
class Session {
 public:
  Session();
  ~Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  std::string openTable(std::string_view head, bool whole, double totalBytes,
                        const std::string& options);
  std::string openSheet(const std::string& book, std::string_view sharedStrings,
                        std::string_view head, bool whole, double totalBytes,
                        const std::string& options);
  std::string openColumns(const std::string& shape, const std::string& options);
  std::string columnsWanted(const std::string& options);
  // With `headRows` above 0 it is the head of the next column, of which so many were asked for.
  std::string putColumn(std::size_t index, std::size_t headRows, std::vector<double> numbers,
                        std::span<const std::int32_t> codes, const std::string& about);
  std::string preview(const std::string& options);
  std::string startPass(const std::string& options);
  std::string feed(std::string_view chunk);
  std::string finishPass();

  std::string analyze(const std::string& options, const std::string& batches);
  std::string runBatch(const std::string& job, const std::string& options, std::size_t first,
                       std::size_t count);
  std::string rowFigures(const std::string& options, std::size_t first, std::size_t count);

  static std::string summarizeRuns(const std::string& options, const std::string& runs);

 private:
  class State;
  std::unique_ptr<State> state_;
};

// pooling_json.cpp

// Answers `poolParts` of wasm/engine/native.ts, whose caller has checked the request's shape.
std::string answerPooling(const std::string& request);

// size_json.cpp

// Answers `planSize` of wasm/engine/native.ts, whose caller has checked the options.
std::string answerSize(const std::string& request);

}  // namespace lackfit
