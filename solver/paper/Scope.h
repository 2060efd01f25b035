#pragma once

#include "solver/problem/Problem.h"

namespace tandem::paper {

/// Throws an InputError that names whatever the problem has and the paper's has not. A truck that may reload need not.
void requireItsProblem(const Problem& problem);

} // namespace tandem::paper
