#pragma once

#include "app/import/RawTable.h"

namespace tandem {

/// The first visible sheet with any rows of an xlsx file. Throws InputError.
///
/// FreeXL, the one library for this that Debian has for Qt 6, drops the inline strings that many exporters write.
RawTable readWorkbook(const std::string& bytes, const QString& name);

} // namespace tandem
