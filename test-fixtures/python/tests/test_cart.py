import pytest

from shop.cart import Cart, Line


@pytest.fixture
def cart():
    return Cart.of("ada", Line("tea", 250, 2))


class TestCart:
    def test_total(self, cart):
        assert cart.total() == 500

    def test_add(self, cart):
        cart.add("cup", 900)
        assert len(cart) == 2
