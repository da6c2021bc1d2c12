import assert from 'node:assert/strict';
import { test } from 'node:test';
import { UserService } from '../src/services/UserService.js';

test('finds a user who has registered', () => {
  const users = new UserService();
  const ada = users.register('ada@example.com');

  assert.equal(users.findByEmail('ada@example.com'), ada);
});
