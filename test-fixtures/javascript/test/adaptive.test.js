import assert from 'node:assert/strict';
import { test } from 'node:test';
import { discover } from '@adaptive-tests/javascript';

const UserService = await discover({ name: 'UserService', type: 'class' });

test('finds a user who has registered', () => {
  const users = new UserService();
  const ada = users.register('ada@example.com');

  assert.equal(users.findByEmail('ada@example.com'), ada);
});
