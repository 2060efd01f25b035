#pragma once

#include <vector>

namespace tandem {

/// Entries sorted roughly, into buckets of what a few metres cost. Each step costs the same however many there are,
/// which makes a search of a city several times faster than with a heap.
class BucketQueue {
public:
    void clear() {
        firstOf_.clear();
        links_.clear();
    }

    static std::size_t bucketOf(float price) {
        constexpr float bucketWidth = 8;
        return static_cast<std::size_t>(price / bucketWidth);
    }

    void push(float price, int entry) {
        const std::size_t bucket = bucketOf(price);
        if (bucket >= firstOf_.size())
            firstOf_.resize(bucket + 1, -1);
        links_.push_back({.entry = entry, .next = firstOf_[bucket]});
        firstOf_[bucket] = static_cast<int>(links_.size()) - 1;
    }

    /// Any entry of the bucket, or -1 if it is empty.
    int pop(std::size_t bucket) {
        if (firstOf_[bucket] < 0)
            return -1;
        const Link link = links_[firstOf_[bucket]];
        firstOf_[bucket] = link.next;
        return link.entry;
    }

    std::size_t bucketCount() const { return firstOf_.size(); }

private:
    struct Link {
        int entry;
        int next;
    };

    std::vector<int> firstOf_;
    std::vector<Link> links_;
};

} // namespace tandem
