package org.flowproof.study.model;

import java.math.BigDecimal;

/**
 * What a user's table says of an instance, in the user's units.
 *
 * @param claimedBound the table's lower bound: the value itself if it is marked optimal, and 0 if there is none
 */
public record KnownValue(BigDecimal value, BigDecimal claimedBound) {}
