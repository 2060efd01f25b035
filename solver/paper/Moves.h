#pragma once

#include "solver/base/Random.h"
#include "solver/paper/TwoVectors.h"

#include <array>
#include <cstdint>

namespace tandem::paper {

/// The eight shaking moves of section 5.5. A "node" move changes the upper vector, a "whole" move both vectors, and
/// a sortie move the lower one.
enum class Move : std::uint8_t {
    SwapNode,
    SwapWhole,
    InsertNode,
    InsertWhole,
    ReverseNode,
    ReverseWhole,
    RemoveSortieNode,
    AddSortieNode,
};

constexpr std::array allMoves = {Move::SwapNode,    Move::SwapWhole,    Move::InsertNode,       Move::InsertWhole,
                                 Move::ReverseNode, Move::ReverseWhole, Move::RemoveSortieNode, Move::AddSortieNode};

/// Applies a move between two indices that lie inside the outer depots. An insertion takes the entry at `from` to
/// `to`. A sortie move changes the first customer at or after `from`, going round, whose flag it can change.
void apply(Move move, int from, int to, TwoVectors& vectors);

/// Applies a move at random indices. The vectors hold at least one customer.
void shake(Move move, Random& random, TwoVectors& vectors);

} // namespace tandem::paper
