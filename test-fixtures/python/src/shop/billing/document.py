from abc import ABC, abstractmethod


class Document(ABC):
    @abstractmethod
    def title(self) -> str: ...

    async def render(self) -> str:
        return self.title().upper()
