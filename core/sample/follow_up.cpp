#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "sample/guess.hpp"
#include "sample/headings.hpp"
#include "sample/levels.hpp"
#include "sample/steps.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Names = std::vector<std::string>;

bool namesCensoring(const std::string& text) {
  return hasWord(text, "censor censored censoring cens cnsr");
}

bool mayBeCensored(const std::string& level) {
  return truthOf(level) == false || namesCensoring(level) ||
         isAmong(folded(level), "alive living") ||
         hasWord(level, "lost ltfu withdrew withdrawn withdrawal dropout moved emigrated");
}

// Each way of taking one open level as the event, and all but `none` of the rest as competing.
std::vector<Remedy> statusRemedies(const Names& open, std::size_t none, const Roles& roles) {
  std::vector<Remedy> remedies;
  for (std::size_t event = 0; event < open.size() && open.size() <= 6; ++event) {
    if (event == none || (roles.event && findLevel(open, *roles.event) != event)) continue;
    Names competing = roles.competing;
    for (std::size_t k = 0; k < open.size(); ++k)
      if (k != event && k != none) competing.push_back(open[k]);
    remedies.push_back({"Take " + inQuotes(open[event]) + " as the event, " + inQuotes(open[none]) +
                            " as censored, and " + quotedList(competing) + " as competing",
                        {{"event", open[event]}, {"competing", competing}}});
  }
  return remedies;
}

[[noreturn]] void refuseThirdStatus(const std::string& column, const Names& open,
                                    const Roles& roles) {
  Names censored;
  std::copy_if(open.begin(), open.end(), std::back_inserter(censored), mayBeCensored);
  std::vector<Remedy> remedies;
  if (censored.size() > 1) {
    const std::string status = inFormula(column);
    const std::string isAny = joined(
        eachOf(censored,
               [&](const std::string& level) { return status + " == " + enclosed(level, '"'); }),
        " | ");
    remedies.push_back({"Take " + quotedList(censored) + " as censored",
                        {{"outcome", "ifelse(" + isAny + ", \"censored\", " + status + ")"}}});
  }
  for (std::size_t none = 0; none < open.size() && censored.size() < 2; ++none) {
    if (censored.empty() ? !roles.event && none > 0 : !mayBeCensored(open[none])) continue;
    append(remedies, statusRemedies(open, none, roles));
  }
  refuseColumn(column, "third-status",
               "The status " + inQuotes(column) + " has the values " + quotedList(open) +
                   ". Besides the event and censoring, name each that rules the event out, such as "
                   "death from another cause, as competing.",
               remedies);
}

// Among one or two levels. Nothing if no row has the event.
std::optional<std::size_t> eventAmong(const Names& open, const std::string& column,
                                      const Roles& roles) {
  if (roles.event) {
    const std::optional<std::size_t> named = findBinaryLevel(open, *roles.event);
    if (!named && open.size() == 2) refuseUnknownLevel(column, open, *roles.event, "event");
    return named;
  }
  // A flag that is named for censoring may be 1 for either.
  if (!namesCensoring(column) || !truthOf(open[0])) {
    if (open.size() == 1 && mayBeCensored(open[0])) return std::nullopt;
    if (open.size() == 1 && truthOf(open[0]) && roles.competing.empty()) return 0;
    if (mayBeCensored(open.front()) != mayBeCensored(open.back()))
      return mayBeCensored(open[0]) ? 1 : 0;
    if (const std::optional<std::size_t> customary = customaryEvent(open)) return customary;
  }
  refuseColumn(column, "event-needed",
               "The status " + inQuotes(column) + " holds " + quotedList(open) +
                   ", and programs differ in which is the event. Say which.",
               eachOf(open, takeAsEvent));
}

std::vector<Status> statusOfLevels(const Names& levels, const std::string& column,
                                   const Column& source, Dataset& dataset) {
  Roles& roles = dataset.roles;
  std::vector<Status> statuses(levels.size(), Status::none);
  for (std::string& name : roles.competing) {
    const std::optional<std::size_t> level = findLevel(levels, labelMeant(source, name));
    if (!level) refuseUnknownLevel(column, levels, name, "");
    statuses[*level] = Status::competing;
    name = levels[*level];
  }
  Names open;
  for (std::size_t k = 0; k < levels.size(); ++k)
    if (statuses[k] == Status::none) open.push_back(levels[k]);
  refuseIf(open.empty() || (roles.event && findLevel(roles.competing, *roles.event)),
           "The event cannot also be a competing status.", "Do without competing events",
           {"competing"});
  if (open.size() > 2) refuseThirdStatus(column, open, roles);
  const std::optional<std::size_t> event = eventAmong(open, column, roles);
  if (event) statuses[findLevel(levels, open[*event]).value_or(0)] = Status::event;
  const std::string name = event ? open[*event] : roles.event.value_or("the event");
  dataset.levels = {event && open.size() == 1 ? "not " + name : open[event == 0U ? 1 : 0], name};
  if (event) roles.event = name;
  return statuses;
}

// For a horizon that may be in another unit than the times.
std::vector<Remedy> rescalings(double horizon, double longest, bool isTooLong) {
  std::vector<Remedy> remedies;
  for (const auto& [factor, coarse, fine] : {std::tuple{365.25, "years", "days"},
                                             {30.4375, "months", "days"},
                                             {12.0, "years", "months"}}) {
    const double meant =
        isTooLong ? std::round(10 * horizon / factor) / 10 : std::floor(horizon * factor);
    if (meant > longest || meant < longest / 10) continue;
    remedies.push_back({"The horizon was in " + std::string(isTooLong ? fine : coarse) +
                            ", and the times are in " + (isTooLong ? coarse : fine) + ": use " +
                            numberText(meant),
                        {{"horizon", meant}}});
  }
  return remedies;
}

}  // namespace

void readFollowUp(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  const std::size_t column = assigned.of["time"].value_or(0);
  const std::string& name = rows.name(column);
  if (rows.table().column(column).unit == Unit::date)
    rows.refuseCell(column, 0, "bad-time",
                    ", a date. Give the time as one date less another, as in end - start.");
  std::vector<double> times = *rows.cells(column);
  const std::size_t negative = firstWhere(times, [](double time) { return time < 0; });
  if (negative < times.size())
    rows.refuseCell(column, negative, "bad-time",
                    ", but a follow-up time cannot be below 0. Correct it, or write NA.");

  const Column& source = rows.table().column(assigned.outcome);
  nameLevelsByLabel(source, dataset.roles);
  const std::optional<Factor> factor = outcomeFactor(rows, assigned.outcome);
  if (!factor)
    rows.refuseCell(assigned.outcome, 0, "not-binary",
                    ", among too many different values for a status. Choose the column that says "
                    "whether the event happened.");
  const std::vector<Status> ofLevel =
      statusOfLevels(factor->levels, rows.name(assigned.outcome), source, dataset);

  const double horizon = dataset.roles.horizon.value_or(0);
  const auto [least, most] = extremesOf(times);
  const std::string range = "The times in " + inQuotes(name) + " run from " + figure(least, 5) +
                            " to " + figure(most, 5) + ".";
  if (most < horizon)
    refuseColumn(name, "horizon-unreached",
                 "Nobody is followed to the horizon of " + numberText(horizon) + ". " + range +
                     " Give a horizon within them, in their unit.",
                 rescalings(horizon, most, true));

  FollowUp followUp{.statuses = std::vector<Status>(times.size()),
                    .unit = dataset.roles.isTimeInDays ? "days" : ""};
  // An expression may change the unit that its columns are named for.
  if (name.find_first_of("*/") == std::string::npos && followUp.unit.empty())
    followUp.unit = timeUnitOf(name);
  const Numbers frequency = assigned.of["freq"] ? rows.cells(*assigned.of["freq"]) : nullptr;
  std::vector<double> events(times.size());
  TwoSums earlyAndAll;
  forEachIndex(times.size(), [&](std::size_t row) {
    const Status last = ofLevel[factor->codes[row]];
    const Status status = followUp.statuses[row] = times[row] <= horizon ? last : Status::none;
    const double count = frequency ? (*frequency)[row] : 1;
    events[row] = status == Status::event ? 1 : 0;
    earlyAndAll += {count * events[row], last == Status::event ? count : 0};
    followUp.competing += status == Status::competing ? count : 0;
    followUp.censored += status == Status::none && times[row] < horizon ? count : 0;
    times[row] = std::min(times[row], horizon) + 0.0;
  });
  const auto [early, all] = earlyAndAll;
  if (early < (horizon < most / 10 ? 0.15 : 0.02) * all) {
    dataset.notes.push_back({"early-horizon",
                             "Only " + wholeNumber(early) + " of the " + counted(all, "event") +
                                 " came by the horizon of " + numberText(horizon) + ". " + range,
                             rescalings(horizon, most, false), Bearing::caveat});
  }
  followUp.times = shared(std::move(times));
  dataset.events = shared(std::move(events));
  dataset.followUp = std::move(followUp);
}

}  // namespace lackfit
