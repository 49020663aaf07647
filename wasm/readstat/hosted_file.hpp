#pragma once

#include <readstat.h>

#include <algorithm>
#include <cstring>
#include <vector>

#include "host.hpp"

namespace lackfit {

// A file that the host reads, with a window on it: ReadStat asks for a row at a time.
class HostedFile {
 public:
  explicit HostedFile(readstat_off_t size) : size_(size), window_(longestFill) {}

  void serve(readstat_parser_t* parser) {
    readstat_set_io_ctx(parser, this);
    readstat_set_open_handler(parser, [](const char*, void*) { return 0; });
    readstat_set_close_handler(parser, [](void*) { return 0; });
    readstat_set_update_handler(
        parser, [](long, readstat_progress_handler, void*, void*) { return READSTAT_OK; });
    readstat_set_seek_handler(parser,
                              [](readstat_off_t offset, readstat_io_flags_t from, void* self) {
                                return static_cast<HostedFile*>(self)->seek(offset, from);
                              });
    readstat_set_read_handler(parser, [](void* target, size_t length, void* self) {
      return static_cast<HostedFile*>(self)->read(static_cast<char*>(target), length);
    });
  }

  // A read got only part of what it asked for, and that was more than padding.
  bool endedMidway() const { return endedMidway_; }

  readstat_off_t seek(readstat_off_t offset, readstat_io_flags_t from) {
    const readstat_off_t target = offset + (from == READSTAT_SEEK_END   ? size_
                                            : from == READSTAT_SEEK_CUR ? at_
                                                                        : 0);
    return target < 0 ? -1 : at_ = target;
  }

  ssize_t read(char* target, size_t length) {
    size_t done = 0;
    while (done < length && at_ < size_) {
      if (at_ < start_ || at_ >= end_) refill();
      const auto count = static_cast<size_t>(std::min<readstat_off_t>(length - done, end_ - at_));
      std::memcpy(target + done, window_.data() + (at_ - start_), count);
      done += count;
      at_ += count;
    }
    if (done < length && std::any_of(target, target + done, [](char byte) { return byte != ' '; }))
      endedMidway_ = true;
    return static_cast<ssize_t>(done);
  }

 private:
  // Multiples of a transport file's 80-byte records, so that the host sees each of them whole.
  static constexpr readstat_off_t shortestFill = 5120;
  static constexpr readstat_off_t longestFill = 64 * shortestFill;

  // Little after a jump, as a SAS file is first skimmed page by page, and more while reading runs
  // on.
  void refill() {
    const readstat_off_t length =
        at_ == end_ ? std::clamp(2 * (end_ - start_), shortestFill, longestFill) : shortestFill;
    start_ = at_;
    end_ = std::min(size_, at_ + length);
    host().call<void>("read", static_cast<double>(start_), static_cast<double>(end_),
                      addressOf(window_.data()));
  }

  readstat_off_t size_;
  std::vector<char> window_;
  readstat_off_t start_ = 0;
  readstat_off_t end_ = 0;
  readstat_off_t at_ = 0;
  bool endedMidway_ = false;
};

}  // namespace lackfit
