// Any XML must give a sheet or a refusal, and the same however it is cut into chunks.

#include <cstdint>

#include "table/sheet/sheet_table.hpp"
#include "transcript.hpp"

using namespace lackfit;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view xml(reinterpret_cast<const char*>(data), size);
  const Workbook book{.strings = {"y", "p", "", "NA"},
                      .styles = {Unit::plain, Unit::date, Unit::time},
                      .epoch = 25569};
  try {
    SheetTable whole(book, xml, true, 0, {});
    SheetTable chunked(book, xml, true, 0, {});
    require(whole.previewColumns().size() == whole.names().size());
    require(transcript(whole, xml, size) == transcript(chunked, xml, 1 + size % 5));
    sharedStringsOf(xml);
  } catch (const Refusal& refusal) {
    require(!refusal.detail().message.empty());
  }
  return 0;
}
