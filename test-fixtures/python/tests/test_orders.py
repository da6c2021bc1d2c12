from unittest import mock

from shop import cart, orders


@mock.patch("shop.orders.send_mail")
def test_mails_the_owner(send_mail):
    orders.place_order(cart.Cart.of("ada", cart.Line("tea", 250)))
    send_mail.assert_called_once_with("ada", "Your order")
