export class UserService {
  #users = new Map();

  register(email) {
    if (this.#users.has(email)) throw new Error(`${email} is already registered`);
    const user = { id: this.#users.size + 1, email };
    this.#users.set(email, user);
    return user;
  }

  findByEmail(email) {
    return this.#users.get(email);
  }
}
