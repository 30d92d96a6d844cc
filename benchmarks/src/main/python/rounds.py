"""Times work as the Java side is timed: in rounds of at least 0.2 s, of which the fastest counts."""

ROUNDS = 10
SECONDS = 0.2


def fastest(seconds_per_fit, fits):
    """Takes a function that makes so many fits and returns the mean seconds of one."""

    def one_round():
        times = [seconds_per_fit()]
        while sum(times) * fits < SECONDS:
            times.append(seconds_per_fit())
        return sum(times) / len(times)

    return min(one_round() for _ in range(ROUNDS))
