package com.acme.billing;

public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    public Money {
        if (cents < 0) throw new IllegalArgumentException("negative: " + cents);
    }

    public static Money euros(long euros) {
        return new Money(euros * 100);
    }

    public Money plus(Money other) {
        return new Money(cents + other.cents);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }
}
