#include "solver/paper/Moves.h"

#include <algorithm>

namespace tandem::paper {
namespace {

void relocate(auto& entries, int from, int to) {
    const auto at = entries.begin();
    if (from < to)
        std::rotate(at + from, at + from + 1, at + to + 1);
    else
        std::rotate(at + to, at + from, at + from + 1);
}

void reverse(auto& entries, int from, int to) {
    std::reverse(entries.begin() + std::min(from, to), entries.begin() + std::max(from, to) + 1);
}

void setNextFlag(TwoVectors& vectors, int from, std::uint8_t flag) {
    for (int offset = 0; offset < vectors.size(); ++offset) {
        const int index = (from + offset) % vectors.size();
        if (vectors.upper[index] != TwoVectors::depot && vectors.lower[index] != flag) {
            vectors.lower[index] = flag;
            return;
        }
    }
}

} // namespace

void apply(Move move, int from, int to, TwoVectors& vectors) {
    switch (move) {
    case Move::SwapWhole:
        std::swap(vectors.lower[from], vectors.lower[to]);
        [[fallthrough]];
    case Move::SwapNode:
        std::swap(vectors.upper[from], vectors.upper[to]);
        break;
    case Move::InsertWhole:
        relocate(vectors.lower, from, to);
        [[fallthrough]];
    case Move::InsertNode:
        relocate(vectors.upper, from, to);
        break;
    case Move::ReverseWhole:
        reverse(vectors.lower, from, to);
        [[fallthrough]];
    case Move::ReverseNode:
        reverse(vectors.upper, from, to);
        break;
    case Move::RemoveSortieNode:
        setNextFlag(vectors, from, 0);
        break;
    case Move::AddSortieNode:
        setNextFlag(vectors, from, 1);
        break;
    }
}

void shake(Move move, Random& random, TwoVectors& vectors) {
    const int from = random.between(1, vectors.size() - 2);
    const int to = random.between(1, vectors.size() - 2);
    apply(move, from, to, vectors);
}

} // namespace tandem::paper
