from .document import Document as Base


class Invoice(Base):
    def __init__(self, number, cart):
        self.number = number
        self.cart = cart

    @property
    def due(self):
        return self.cart.total()

    def title(self):
        return f"Invoice {self.number}"
