package org.flowproof.speed;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.shop.Units;

/** The runs of all contenders on one instance. */
record TimedRace(Entrant entrant, List<Timing> timings) {
    String name() {
        return entrant.instance.name();
    }

    Timing of(TimedMethod contender) {
        return timings.stream()
                .filter(timing -> timing.contender().equals(contender))
                .findFirst()
                .orElseThrow();
    }

    /** Every lower bound that lies above a known schedule. Two proofs of different values are one case of that. */
    List<String> disagreements() {
        Units units = entrant.instance.units();
        List<Claim> claims = new ArrayList<>();
        entrant.listed.ifPresent(value ->
                claims.add(new Claim("the list", value.optimal() ? value.value() : BigDecimal.ZERO, value.value())));
        for (Timing timing : timings) {
            claims.add(new Claim(
                    timing.contender().toString(),
                    units.cost(timing.outcome().lowerBound()),
                    units.cost(timing.outcome().schedule().cost())));
        }
        List<String> found = new ArrayList<>();
        for (Claim low : claims) {
            for (Claim high : claims) {
                if (low.atLeast().compareTo(high.atMost()) > 0) {
                    found.add("%s: %s has the bound %s, but %s has the value %s"
                            .formatted(name(), low.source(), low.atLeast(), high.source(), high.atMost()));
                }
            }
        }
        return found;
    }

    private record Claim(String source, BigDecimal atLeast, BigDecimal atMost) {}
}
