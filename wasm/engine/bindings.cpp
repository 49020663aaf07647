// The calls that native.ts describes, on the one session that an instance holds.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cstdint>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "base/progress.hpp"
#include "session/session.hpp"

namespace {

using lackfit::Session;
using std::size_t;
using std::string;

Session& session() {
  static Session only;
  return only;
}

// JavaScript writes each chunk of text straight into this.
std::vector<char>& chunk() {
  static std::vector<char> room;
  return room;
}

double chunkAddress(size_t length) {
  if (chunk().size() <= length) chunk().resize(length + 1);
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(chunk().data()));
}

// And a column's numbers into this, which the table then takes over.
std::vector<double>& numbers() {
  static std::vector<double> room;
  return room;
}

double numbersAddress(size_t rows) {
  numbers().assign(rows, 0);
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(numbers().data()));
}

void onProgress(emscripten::val listener) {
  lackfit::onProgress([listener](std::string_view stage, double fraction) mutable {
    listener(string(stage), fraction);
  });
}

string openTable(size_t length, bool whole, double totalBytes, const string& options) {
  return session().openTable({chunk().data(), length}, whole, totalBytes, options);
}
string openSheet(const string& book, size_t stringsLength, size_t length, bool whole,
                 double totalBytes, const string& options) {
  return session().openSheet(book, {chunk().data(), stringsLength},
                             {chunk().data() + stringsLength, length - stringsLength}, whole,
                             totalBytes, options);
}

string putColumn(size_t index, size_t headRows, size_t codes, const string& about) {
  return session().putColumn(index, headRows, std::exchange(numbers(), {}),
                             {reinterpret_cast<const std::int32_t*>(chunk().data()), codes}, about);
}

string feed(size_t length) { return session().feed({chunk().data(), length}); }

// For a call that takes its arguments as they come.
template <auto method, typename... Arguments>
string forwarded(Arguments... arguments) {
  return (session().*method)(arguments...);
}

// JavaScript cannot tell a std::bad_alloc from any other exception of C++.
void throwOutOfMemory() {
  using emscripten::val;
  val::global("RangeError").new_(val("out of memory")).throw_();
}

}  // namespace

EMSCRIPTEN_BINDINGS(lackfit) {
  std::set_new_handler(throwOutOfMemory);
  using emscripten::function;
  function("chunkAddress", &chunkAddress);
  function("numbersAddress", &numbersAddress);
  function("onProgress", &onProgress);
  function("openTable", &openTable);
  function("openSheet", &openSheet);
  function("openColumns", &forwarded<&Session::openColumns, string, string>);
  function("columnsWanted", &forwarded<&Session::columnsWanted, string>);
  function("putColumn", &putColumn);
  function("preview", &forwarded<&Session::preview, string>);
  function("startPass", &forwarded<&Session::startPass, string>);
  function("feed", &feed);
  function("finishPass", &forwarded<&Session::finishPass>);
  function("analyze", &forwarded<&Session::analyze, string, string>);
  function("runBatch", &forwarded<&Session::runBatch, string, string, size_t, size_t>);
  function("rowFigures", &forwarded<&Session::rowFigures, string, size_t, size_t>);
  function("summarizeRuns", &Session::summarizeRuns);
  function("poolParts", &lackfit::answerPooling);
  function("planSize", &lackfit::answerSize);
}
