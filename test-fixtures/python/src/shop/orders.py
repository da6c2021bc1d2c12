from shop.mail import send_mail


def place_order(cart):
    if not cart.lines:
        raise ValueError("the cart is empty")
    send_mail(cart.owner, "Your order")
    return cart.total()
