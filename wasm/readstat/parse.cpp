// Runs ReadStat over a file of SPSS, Stata or SAS, and tells the host what it finds.

#include <emscripten/bind.h>

#include <cmath>
#include <map>
#include <string>
#include <unordered_map>

#include "hosted_file.hpp"
#include "portable_rows.hpp"

namespace lackfit {
namespace {

struct Values {
  std::vector<double> numbers;
  std::vector<std::int32_t> codes;
  std::unordered_map<std::string, std::int32_t> codeOfWord;
  // Each with its closing zero, in order of their codes.
  std::string words;
  // Of the values that the file declares missing: whether the user wants each kept.
  std::map<double, bool> isKept;
};

struct Job {
  // The variables are to be described, and no rows read.
  bool describes = false;
  // Nothing more is learnt after the last variable, so a description may stop there.
  bool stopsEarly = false;
  int variables = 0;
  std::size_t expectedRows = 0;
  // By the index among those that are not skipped.
  std::vector<Values> columns;
};

// It outlives the call, so that the host can take the columns from where they are.
Job job;

bool isText(readstat_type_t type) {
  return readstat_type_class(type) == READSTAT_TYPE_CLASS_STRING;
}

int onMetadata(readstat_metadata_t* metadata, void*) {
  job.variables = readstat_get_var_count(metadata);
  if (!job.describes) return READSTAT_HANDLER_OK;
  host().call<void>("rows", static_cast<double>(metadata->row_count));
  if (metadata->file_encoding) host().call<void>("encoding", addressOf(metadata->file_encoding));
  return READSTAT_HANDLER_OK;
}

int onVariable(int index, readstat_variable_t* variable, const char* labelSet, void*) {
  if (job.describes) {
    host().call<void>("variable", addressOf(variable->name), addressOf(variable->label),
                      addressOf(variable->format), addressOf(labelSet ? labelSet : ""));
    return job.stopsEarly && index + 1 == job.variables ? READSTAT_HANDLER_ABORT
                                                        : READSTAT_HANDLER_OK;
  }
  if (!host().call<bool>("wants", static_cast<double>(index)))
    return READSTAT_HANDLER_SKIP_VARIABLE;
  Values& values = job.columns.emplace_back();
  values.numbers.reserve(job.expectedRows);
  if (isText(variable->type)) values.codes.reserve(job.expectedRows);
  return READSTAT_HANDLER_OK;
}

int onValueLabel(const char* labelSet, readstat_value_t value, const char* label, void*) {
  if (isText(value.type)) {
    host().call<void>("wordLabel", addressOf(labelSet), addressOf(readstat_string_value(value)),
                      addressOf(label));
  } else if (!readstat_value_is_missing(value, nullptr)) {
    host().call<void>("valueLabel", addressOf(labelSet), readstat_double_value(value),
                      addressOf(label));
  }
  return READSTAT_HANDLER_OK;
}

int onWeight(readstat_variable_t* variable, void*) {
  host().call<void>("weight", static_cast<double>(variable->index));
  return READSTAT_HANDLER_OK;
}

std::int32_t codeOf(const char* word, Values& values) {
  static std::string key;
  key = word;
  const auto [entry, isNew] =
      values.codeOfWord.try_emplace(key, static_cast<std::int32_t>(values.codeOfWord.size()));
  if (isNew) values.words.append(key.c_str(), key.size() + 1);
  return entry->second;
}

bool isKept(double number, const readstat_variable_t& variable, Values& values) {
  const auto [entry, isNew] = values.isKept.try_emplace(number, false);
  if (isNew)
    entry->second = host().call<bool>("keeps", static_cast<double>(variable.index), number);
  return entry->second;
}

int onValue(int /*row*/, readstat_variable_t* variable, readstat_value_t value, void*) {
  Values& values = job.columns.at(variable->index_after_skipping);
  const bool isDeclared = variable->missingness.missing_ranges_count > 0 &&
                          readstat_value_is_defined_missing(value, variable);
  double number = NAN;
  if (variable->type == READSTAT_TYPE_STRING || variable->type == READSTAT_TYPE_STRING_REF) {
    const char* word = readstat_string_value(value);
    values.codes.push_back(word && !isDeclared ? codeOf(word, values) : -1);
  } else if (!value.is_system_missing && !value.is_tagged_missing) {
    number =
        value.type == READSTAT_TYPE_DOUBLE ? value.v.double_value : readstat_double_value(value);

    if (isDeclared && !isKept(number, *variable, values)) number = NAN;
  }
  values.numbers.push_back(number);
  return READSTAT_HANDLER_OK;
}

// ReadStat keeps its variables only while it runs, so the rows are read as it gives the last.
struct PortableFile {
  HostedFile& file;
  int mostRows = 0;
  std::vector<readstat_variable_t*> variables{};
  bool isSound = true;
};

int onPortableVariable(int index, readstat_variable_t* variable, const char* labelSet,
                       void* context) {
  PortableFile& portable = *static_cast<PortableFile*>(context);
  const int status = onVariable(index, variable, labelSet, nullptr);
  variable->skip = status == READSTAT_HANDLER_SKIP_VARIABLE;
  portable.variables.push_back(variable);
  if (index + 1 < job.variables) return status;
  portable.isSound = readPortableRows(
      portable.file, portable.variables, portable.mostRows,
      [](readstat_variable_t* own, readstat_value_t value) { onValue(0, own, value, nullptr); });
  return READSTAT_HANDLER_ABORT;
}

auto parserOf(const std::string& format) {
  if (format == "dta") return readstat_parse_dta;
  if (format == "por") return readstat_parse_por;
  if (format == "xpt") return readstat_parse_xport;
  return format == "sas7bdat" ? readstat_parse_sas7bdat : readstat_parse_sav;
}

// With no rows asked for, it describes the file. Gives what went wrong, or "".
std::string parseFile(const std::string& format, double size, int mostRows,
                      std::size_t expectedRows, const emscripten::val& listener) {
  host() = listener;
  job = {
      .describes = mostRows == 0, .stopsEarly = format == "sas7bdat", .expectedRows = expectedRows};
  HostedFile file(static_cast<readstat_off_t>(size));
  readstat_parser_t* parser = readstat_parser_init();
  file.serve(parser);
  readstat_set_metadata_handler(parser, onMetadata);
  readstat_set_variable_handler(parser, onVariable);
  if (job.describes) {
    readstat_set_value_label_handler(parser, onValueLabel);
    readstat_set_fweight_handler(parser, onWeight);
  } else if (format == "por") {
    readstat_set_variable_handler(parser, onPortableVariable);
  } else {
    readstat_set_value_handler(parser, onValue);
    readstat_set_row_limit(parser, mostRows);
  }
  PortableFile portable{file, mostRows};
  const readstat_error_t error = parserOf(format)(parser, "", &portable);
  readstat_parser_free(parser);
  if (!portable.isSound) return readstat_error_message(READSTAT_ERROR_PARSE);
  if (error != READSTAT_OK && error != READSTAT_ERROR_USER_ABORT)
    return readstat_error_message(error);
  // ReadStat takes a part of a transport file's row, or of Stata's labels, for the end of them.
  if (file.endedMidway() && (format == "xpt" || format == "dta"))
    return "It ends in the middle of a record";
  for (const Values& values : job.columns) {
    host().call<void>(
        "column", static_cast<double>(values.numbers.size()), addressOf(values.numbers.data()),
        addressOf(values.codes.empty() ? nullptr : values.codes.data()),
        addressOf(values.words.data()), static_cast<double>(values.codeOfWord.size()));
  }
  return "";
}

}  // namespace
}  // namespace lackfit

EMSCRIPTEN_BINDINGS(readstat) { emscripten::function("parseFile", &lackfit::parseFile); }
