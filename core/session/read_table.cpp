#include "session/read_parts.hpp"

namespace lackfit {
namespace {

using Texts = std::vector<std::string>;

Unit unitNamed(const Json& name) {
  return name == "date" ? Unit::date : name == "time" ? Unit::time : Unit::plain;
}

}  // namespace

TypedShape shapeOf(const Json& json) {
  TypedShape shape{.names = json.at("names").get<Texts>(),
                   .firstLine = json.at("firstLine").get<std::uint64_t>()};
  if (json.contains("labels")) shape.variableLabels = json["labels"].get<Texts>();
  if (json.contains("rows")) shape.rows = json["rows"].get<double>();
  if (json.contains("weight")) shape.remarks.weightColumn = json["weight"].get<std::size_t>();
  return shape;
}

void describe(TypedValues& values, const Json& json) {
  if (json.contains("words")) values.words = json["words"].get<Texts>();

  if (json.contains("wordLabels")) {
    auto labels = std::make_shared<std::map<std::string, std::string>>();
    for (const Json& pair : json["wordLabels"])
      labels->emplace(pair.at(0).get<std::string>(), pair.at(1).get<std::string>());
    values.wordLabels = std::move(labels);
  }
  if (json.contains("unit")) values.unit = unitNamed(json["unit"]);
  if (json.contains("labels")) {
    for (const Json& pair : json["labels"])
      values.labels[pair.at(0).get<double>()] = pair.at(1).get<std::string>();
  }
  if (!json.contains("fault")) return;
  const auto text = [&](const char* key) { return json["fault"].at(key).get<std::string>(); };
  values.fault = {.code = text("code"), .message = text("message"), .column = text("column")};
}

Workbook workbookOf(const Json& json, std::string_view sharedStrings) {
  Workbook book{.strings = sharedStringsOf(sharedStrings),
                .epoch = json.at("epoch").get<double>(),
                .isUncalculated = json.at("isUncalculated").get<bool>()};
  for (const Json& style : json.at("styles")) book.styles.push_back(unitNamed(style));
  return book;
}

Object headObject(const Table& table) {
  const Head& head = table.head();
  const auto number = [](auto value) { return static_cast<double>(value); };
  Json columns = Json::array();
  for (const ColumnPreview& column : table.previewColumns()) {
    Object object = FIELDS(column, name, kind, levels);
    if (!head.variableLabels.empty())
      object.unlessEmpty("label", head.variableLabels.at(columns.size()));
    columns.push_back(object.unlessEmpty("range", arrayOf(column.range, number)));
  }
  Object preview;
  preview.set("columns", std::move(columns))
      .set("rows", Json(head.shown))
      .set("lines", arrayOf(head.shownLines, number))
      .set("headRows", head.columns[0].cells->size())
      .set("whole", head.whole && !head.fault);
  return preview;
}

}  // namespace lackfit
