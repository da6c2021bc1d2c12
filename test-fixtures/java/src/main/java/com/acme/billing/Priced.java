package com.acme.billing;

public interface Priced {
    Money total();

    default boolean isFree() {
        return total().equals(Money.ZERO);
    }
}
