#pragma once

#include "app/city/City.h"
#include "app/cli/Arguments.h"
#include "app/files/DayFile.h"
#include "solver/Solve.h"

/// From flags and files to the things that verbs work on. Each throws InputError.
namespace tandem::cli {

struct DayInput {
    DayState state;
    City city;
    QByteArray stamp; ///< Of a day file.
};

/// The input, if it is a benchmark instance.
std::optional<Problem> readInstance(const Arguments& arguments);

/// Tells what was damaged.
OpenedDay readStoredDay(const QString& file);

/// The input as a day file or a stops table, changed as the flags say.
DayInput readDay(const Arguments& arguments);

SearchOptions searchOptions(const Arguments& arguments, Seconds usualTime);
std::optional<Weather::Preset> presetNamed(const std::string& name);

} // namespace tandem::cli
