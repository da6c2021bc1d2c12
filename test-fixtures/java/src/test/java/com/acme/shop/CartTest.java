package com.acme.shop;

import static com.acme.billing.Money.euros;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.billing.Money;
import org.junit.jupiter.api.Test;

class CartTest {
    @Test
    void addsUpItsLines() {
        Cart cart = new Cart().add("tea", euros(3)).add(new Cart.Line("cup", euros(4)));
        assertEquals(new Money(700), cart.total());
    }

    @Test
    void isFreeWhileEmpty() {
        com.acme.billing.Priced cart = new Cart();
        assertTrue(cart.isFree());
    }
}
