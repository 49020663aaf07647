// The calls that native.ts describes, on the one session that an instance holds.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <cstdint>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "base/progress.hpp"
#include "session/pooling_json.hpp"
#include "session/session.hpp"
#include "session/size_json.hpp"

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
string openColumns(const string& shape, const string& options) {
  return session().openColumns(shape, options);
}
string columnsWanted(const string& options) { return session().columnsWanted(options); }

string putColumn(size_t index, size_t headRows, size_t codes, const string& about) {
  return session().putColumn(index, headRows, std::exchange(numbers(), {}),
                             {reinterpret_cast<const std::int32_t*>(chunk().data()), codes}, about);
}

string preview(const string& options) { return session().preview(options); }
string startPass(const string& options) { return session().startPass(options); }
string feed(size_t length) { return session().feed({chunk().data(), length}); }
string finishPass() { return session().finishPass(); }
string analyze(const string& options, const string& batches) {
  return session().analyze(options, batches);
}
string runBatch(const string& job, const string& options, size_t first, size_t count) {
  return session().runBatch(job, options, first, count);
}
string rowFigures(const string& options, size_t first, size_t count) {
  return session().rowFigures(options, first, count);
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
  function("openColumns", &openColumns);
  function("columnsWanted", &columnsWanted);
  function("putColumn", &putColumn);
  function("preview", &preview);
  function("startPass", &startPass);
  function("feed", &feed);
  function("finishPass", &finishPass);
  function("analyze", &analyze);
  function("runBatch", &runBatch);
  function("rowFigures", &rowFigures);
  function("summarizeRuns", &Session::summarizeRuns);
  function("poolParts", &lackfit::answerPooling);
  function("planSize", &lackfit::answerSize);
}
