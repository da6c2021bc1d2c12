export interface Entity {
  id: number;
}

export abstract class Repository<T extends Entity> {
  protected readonly items: T[] = [];

  findById(id: number): T | undefined {
    return this.items.find((item) => item.id === id);
  }
}
