#pragma once

#include "solver/timing/Timer.h"

#include <cmath>

namespace tandem {

/// Some drives, taken together.
struct Driving {
    Seconds time;
    double variance = 0; ///< In seconds squared.

    static Driving of(const TravelTable& travel, PlaceIndex from, PlaceIndex to, Seconds time) {
        return {.time = time, .variance = time.value() * time.value() * travel.variability(from, to)};
    }
    Driving operator+(Driving other) const {
        return {.time = time + other.time, .variance = variance + other.variance};
    }

    /// How much longer they take on the day that a battery must still last: about one in six hundred, which keeps a
    /// sortie clear of the promised one in two hundred. The series is that of a log-normal's quantile.
    Seconds worstDelay() const {
        constexpr double z = 2.95;
        const double deviation = std::sqrt(variance);
        const double share = deviation / (time.value() + 1e-9);
        return Seconds(deviation * (z + (share * (((z * z) - 1) / 2 + (share * z * ((z * z / 6) - 0.75))))));
    }
};

/// What is left of a normal delay, in its standard deviations, after a wait has absorbed what it can.
struct Remainder {
    static constexpr double furthestLead = 3.5;

    float chance = 0; ///< That anything is.
    float mean = 0;
    float variance = 0;

    /// Clark (1961), "The greatest of a finite set of random variables". `lead` is the delay's mean less the wait.
    static const Remainder& at(double lead);
};

/// Listens to a timer, and carries along how far a real day's clock may be from the plan's: a mean and a variance,
/// which drives add to and waits absorb. From that it prices the windows and batteries that the plan keeps only on
/// average.
template <int Drones> class BasicDelayPropagator : public Listener {
public:
    /// The problem must have a caution. `timer` has taken no step yet.
    BasicDelayPropagator(const Problem& problem, const Truck& truck, const BasicTimer<Drones>& timer)
        : problem_(problem), truck_(truck), clock_(timer.clock()), deviations_(problem.caution->deviations),
          sharedVariance_(problem.caution->sharedSpread * problem.caution->sharedSpread) {}

    /// How far behind the plan the driver may now be, on any day but the few on which a stop may be late.
    Seconds cushion() const { return Seconds(deviations_ > 0 ? mean_ + (deviations_ * std::sqrt(variance_)) : 0); }
    const Driving& lastDrive() const { return lastDrive_; }
    /// How much later than planned the truck may have come for the drone that landed last, on its worst day.
    Seconds worstDelay() const { return worstDelay_; }

    void addTo(Totals& totals) const {
        totals.excess.exposure = exposure_;
        totals.excess.strain = strain_;
        totals.overdue += overdue_;
    }
    Seconds exposure() const { return exposure_; }
    Seconds strain() const { return strain_; }

    void on(const Activity& event) {
        using enum Event::Kind;
        if (event.kind == Travel && !event.byDrone)
            drive(event);
        else if (event.kind == Delivery && !event.byDrone)
            serve(event);
        else if (event.kind == Delivery)
            expose(event, event.arrive, sortieOf(event).cushion);
        else if (event.kind == Launch)
            launch(event);
        else if (event.kind == Landing && !event.isAlone)
            land(event);
        else if (event.kind == Break || event.kind == Reload)
            waitFor(event.notBefore, event);
    }

private:
    struct Sortie {
        Seconds cushion;   ///< On the start, as far as its hold does not absorb it.
        Seconds headStart; ///< How much earlier it may start on a fast day,
        Seconds lost;      ///< and how much of that it would hover for, while its truck waits.
        Driving driving;
        double absorbed = 0; ///< Of the variance of that, by waiting for other drones.
    };

    Sortie& sortieOf(const Activity& event) { return sorties_[Drones == 1 ? 0 : event.drone]; }

    void drive(const Activity& event) {
        lastDrive_ = Driving::of(problem_.travelOf(truck_), event.from, event.place, event.end - event.start);
        const double time = lastDrive_.time.value();
        variance_ += lastDrive_.variance + (2 * sharedVariance_ * time * driven_);
        driven_ += time;
        for (Sortie& sortie : sorties_)
            sortie.driving = sortie.driving + lastDrive_;
        clock_ = event.end;
    }

    void serve(const Activity& event) {
        const Window window = problem_.jobs[event.job].windowAt(event.start);
        if (window.closes.isLimited())
            expose(event, std::min(clock_, event.start), cushion());
        waitFor(window.opens, event);
    }

    /// A delay is charged at the first window that it threatens, and not again at each that follows. That sum would
    /// make a cliff of every full route, where a search needs a slope.
    void expose(const Activity& delivery, Seconds ready, Seconds cushion) {
        if (deviations_ <= 0)
            return;
        const Job& job = problem_.jobs[delivery.job];
        const Seconds closes = job.windowAt(delivery.start).closes;
        if (job.isExposed) {
            overdue_ += overrun(ready + cushion, closes);
            return;
        }
        const Seconds over = overrun(ready + cushion - charged_, closes);
        exposure_ += over;
        charged_ += over;
    }

    void launch(const Activity& event) {
        clock_ = later(clock_, event.arrive);
        const Seconds lateStart = excess(cushion(), event.wait);
        const Seconds headStart = std::min(event.start - event.notBefore, Seconds(3 * std::sqrt(variance_)));
        waitFor(event.notBefore, event);
        sortieOf(event) = {.cushion = lateStart, .headStart = headStart};
    }

    void land(const Activity& event) {
        const Sortie& sortie = sortieOf(event);
        worstDelay_ = sortie.driving.worstDelay() + sortie.lost;
        const Seconds truckThere = std::min(clock_, event.start); // A driver who is held up lands it meanwhile.
        strain_ += overrun(truckThere + worstDelay_, event.start + later(event.spare, Seconds()));
        // Truck and drone share the delay of the launch, so only that of the drives since can be absorbed here.
        const double since = sortie.driving.variance - sortie.absorbed;
        double mean = 0;
        double variance = since;
        absorb(event.arrive - clock_, mean, variance);
        mean_ += mean;
        variance_ = std::max(0.0, variance_ - since + variance);
        for (Sortie& other : sorties_)
            other.absorbed = std::min(other.driving.variance, other.absorbed + since - variance);
        clock_ = later(clock_, event.end);
    }

    void waitFor(Seconds opening, const Activity& event) {
        for (Sortie& sortie : sorties_)
            sortie.lost = later(sortie.lost, sortie.headStart - (event.start - opening));
        charged_ = excess(charged_, excess(opening, clock_));
        driven_ *= absorb(opening - clock_, mean_, variance_);
        clock_ = later(clock_, event.end);
    }

    /// `slack` is the planned wait, or how far the plan is past one. Returns the chance that some delay is left.
    double absorb(Seconds slack, double& mean, double& variance) const {
        const double lead = mean - slack.value();
        if (lead * lead >= Remainder::furthestLead * Remainder::furthestLead * variance) {
            mean = lead >= 0 ? std::min(mean, lead) : 0;
            variance = lead >= 0 ? variance : 0;
            return lead >= 0 ? 1 : 0;
        }
        const double deviation = std::sqrt(variance);
        const Remainder& left = Remainder::at(lead / deviation);
        mean = (deviation * left.mean) + std::min(0.0, slack.value());
        // What is left is skewed, so its own variance would understate the tail. The wait shortens that by no more than
        // itself.
        const double tail = deviations_ > 0 ? std::max(0.0, 1 - ((left.mean - (lead / deviation)) / deviations_)) : 0;
        variance *= std::max<double>(left.variance, tail * tail);
        return left.chance;
    }

    const Problem& problem_;
    const Truck& truck_;
    Seconds clock_; ///< When the driver is free, by the plan.
    double deviations_;
    double sharedVariance_;
    double mean_ = 0;
    double variance_ = 0;
    double driven_ = 0; ///< The seconds whose delay has not been absorbed.
    Driving lastDrive_;
    std::array<Sortie, Drones> sorties_;
    Seconds worstDelay_;
    Seconds exposure_;
    Seconds charged_; ///< The part of that which no wait has absorbed since.
    Seconds overdue_;
    Seconds strain_;
};

using DelayPropagator = BasicDelayPropagator<mostDrones>;

/// Tells a DelayPropagator what a timer tells, and then another listener.
template <int Drones, class L> struct WithDelays : Listener {
    BasicDelayPropagator<Drones>& delays;
    L& listener;

    void on(const Activity& event) {
        const Seconds before = delays.strain();
        delays.on(event);
        listener.on(event);
        if (delays.strain() > before)
            listener.strain();
    }
    void breach(const Violation& violation) { listener.breach(violation); }
};

} // namespace tandem
