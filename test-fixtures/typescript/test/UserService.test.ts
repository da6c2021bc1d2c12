import { discover } from '@adaptive-tests/typescript';
import { expect, test } from 'vitest';

const UserService = await discover({ name: 'UserService', methods: ['register', 'findById'] });

test('finds a user who has registered', () => {
  const users = new UserService();
  const ada = users.register('ada@example.com');

  expect(users.findById(ada.id)).toBe(ada);
});
