#pragma once

#include "checks/assessment.hpp"
#include "models/model.hpp"

namespace lackfit {

// What follow-up times and periods leave unknown.
std::vector<Note> studyNotes(const Model& model, const ModelReport& report);

}  // namespace lackfit
