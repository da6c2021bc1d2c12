from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    name: str
    cents: int
    quantity: int = 1


class Cart:
    def __init__(self, owner: str):
        self.owner = owner
        self.lines: list[Line] = []

    def __len__(self):
        return len(self.lines)

    @classmethod
    def of(cls, owner, *lines):
        cart = cls(owner)
        cart.lines.extend(lines)
        return cart

    def add(self, name: str, cents: int, *, quantity: int = 1):
        self.lines.append(Line(name, cents, quantity))

    def total(self) -> int:
        return sum(line.cents * line.quantity for line in self.lines)
