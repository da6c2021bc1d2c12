package com.acme.shop;

import com.acme.billing.Money;
import com.acme.billing.Priced;
import java.util.ArrayList;
import java.util.List;

public class Cart implements Priced {
    public record Line(String name, Money price) {}

    private final List<Line> lines = new ArrayList<>();

    public Cart add(Line... more) {
        lines.addAll(List.of(more));
        return this;
    }

    public Cart add(String name, Money price) {
        return add(new Line(name, price));
    }

    @Override
    public Money total() {
        return lines.stream().map(Line::price).reduce(Money.ZERO, Money::plus);
    }
}
