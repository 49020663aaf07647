#include "session/session.hpp"

#include <tuple>

#include "report/analyze.hpp"
#include "sample/apply_roles.hpp"
#include "session/read_parts.hpp"
#include "session/write_parts.hpp"
#include "table/csv/csv_table.hpp"
#include "table/sheet/sheet_table.hpp"

namespace lackfit {
namespace {

Json simulationBatch(const SimulationOptions& options, std::size_t first, std::size_t count) {
  Json runs = Json::array();
  for (std::size_t run = first; run < first + count; ++run)
    runs.push_back(runJson(simulate(options, run)));
  return runs;
}

// For a job with no result.
std::string perform(const std::function<void()>& job) {
  return answer([&] {
    job();
    return Json();
  });
}

}  // namespace

class Session::State {
 public:
  template <typename Source, typename... Arguments>
  void open(Arguments&&... arguments) {
    forgetModels();
    table_ = {};
    table_ = std::make_unique<Source>(std::forward<Arguments>(arguments)...);
  }

  template <typename Source>
  Source& table() {
    if (auto* held = std::get_if<std::unique_ptr<Source>>(&table_)) return **held;
    refuse("no-input", "There is no table to analyse.");
  }

  Table& table() {
    if (std::holds_alternative<std::unique_ptr<TypedTable>>(table_)) return table<TypedTable>();
    return table<StreamedTable>();
  }

  // The columns that these options use.
  std::vector<std::size_t> columnsFor(const std::string& text) {
    const Options options = optionsOf(parseJson(text));
    refuseIf(isPublished(options),
             "A published statistic takes the place of a table. Give one or the other.",
             "Analyse the table", {"statistic", "n"});
    return lackfit::columnsFor(table(), planOf(table(), options));
  }

  void forgetModels() { modelSet_.forget(); }

  const ModelSet& modelSet(const Options& options) {
    // Timed rows' censoring depends on their groups.
    const GroupingRequest groups{options.automaticGroups ? 0 : options.groups, options.grouping,
                                 options.binEps};
    return modelSet_.get({options.roles, options.formulas, estimatorOf(options),
                          options.roles.time ? groups : GroupingRequest{}},
                         [&] { return modelSetOf(table(), planOf(table(), options)); });
  }

 private:
  std::variant<std::monostate, std::unique_ptr<StreamedTable>, std::unique_ptr<TypedTable>> table_;
  Memo<ModelSet, std::tuple<Roles, std::vector<std::string>, Estimator, GroupingRequest>> modelSet_;
};

Session::Session() : state_(std::make_unique<State>()) {}
Session::~Session() = default;

std::string Session::openTable(std::string_view head, bool whole, double totalBytes,
                               const std::string& options) {
  return perform([&] {
    state_->open<CsvTable>(head, whole, totalBytes, draftOf(parseJson(options)).reading);
  });
}

std::string Session::openSheet(const std::string& book, std::string_view sharedStrings,
                               std::string_view head, bool whole, double totalBytes,
                               const std::string& options) {
  return perform([&] {
    state_->open<SheetTable>(workbookOf(parseJson(book), sharedStrings), head, whole, totalBytes,
                             draftOf(parseJson(options)).reading);
  });
}

std::string Session::openColumns(const std::string& shape, const std::string& options) {
  return perform([&] {
    state_->open<TypedTable>(shapeOf(parseJson(shape)), draftOf(parseJson(options)).reading);
  });
}

std::string Session::columnsWanted(const std::string& options) {
  return answer([&]() -> Json {
    auto& table = state_->table<TypedTable>();
    const std::vector<std::size_t> used = state_->columnsFor(options);
    const std::vector<std::size_t> lacking = table.lacking(used);
    return Object().set("used", used).set("lacking", lacking).set("mostRows", table.tooManyRows());
  });
}

std::string Session::putColumn(std::size_t index, std::size_t headRows, std::vector<double> numbers,
                               std::span<const std::int32_t> codes, const std::string& about) {
  return perform([&] {
    TypedValues values{std::move(numbers), {codes.begin(), codes.end()}};
    describe(values, parseJson(about));
    auto& table = state_->table<TypedTable>();
    if (headRows > 0) {
      table.addHead(std::move(values), headRows);
    } else {
      table.put(index, std::move(values));
    }
  });
}

std::string Session::preview(const std::string& options) {
  return answer([&]() -> Json {
    const Table& table = state_->table();
    const Json given = parseJson(options);
    Roles roles = draftOf(given).roles;
    roles.fitting = given.contains("formula");
    roles = guessRoles(table, std::move(roles));
    return headObject(table)
        .set("dialect", dialectJson(table.dialect()))
        .set("guess", Object().set("outcome", roles.outcome).unlessEmpty("prob", roles.prob));
  });
}

std::string Session::startPass(const std::string& options) {
  return answer([&] {
    const bool needed = state_->table<StreamedTable>().startPass(state_->columnsFor(options));
    // A pass may correct how earlier columns were read, and needs the memory.
    if (needed) state_->forgetModels();
    return Json(needed);
  });
}

std::string Session::feed(std::string_view chunk) {
  return perform([&] { state_->table<StreamedTable>().feed(chunk); });
}

std::string Session::finishPass() {
  return perform([&] { state_->table<StreamedTable>().finishPass(); });
}

std::string Session::analyze(const std::string& text, const std::string& batches) {
  return answer([&] {
    const Json given = parseJson(text);
    const Options options = optionsOf(given);
    if (isPublished(options)) return reportJson(analyzePublished(options), options, given, {});
    const Report report =
        lackfit::analyze(state_->modelSet(options), options, batchesOf(parseJson(batches)));
    return reportJson(report, options, given, state_->table().dialect());
  });
}

std::string Session::runBatch(const std::string& job, const std::string& text, std::size_t first,
                              std::size_t count) {
  return answer([&] {
    if (job == "simulation")
      return simulationBatch(simulationOptionsOf(parseJson(text)), first, count);
    const Options options = optionsOf(parseJson(text));
    return Json(lackfit::runBatch(state_->modelSet(options), options, job, first, count));
  });
}

std::string Session::rowFigures(const std::string& text, std::size_t first, std::size_t count) {
  return answer([&] {
    return rowFiguresJson(rowFiguresOf(state_->modelSet(optionsOf(parseJson(text))), first, count));
  });
}

std::string Session::summarizeRuns(const std::string& text, const std::string& results) {
  return answer([&] {
    const Json given = parseJson(text);
    const SimulationOptions options = simulationOptionsOf(given);
    const std::vector<Run> runs = eachOf(parseJson(results), readRun);
    return simulationJson(summarize(runs), options, given);
  });
}

}  // namespace lackfit
