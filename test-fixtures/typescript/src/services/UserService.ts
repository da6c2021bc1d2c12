import { type Entity, Repository } from '../storage/Repository.js';

export interface User extends Entity {
  email: string;
}

export class UserService extends Repository<User> {
  register(email: string): User {
    const user = { id: this.items.length + 1, email };
    this.items.push(user);
    return user;
  }
}
