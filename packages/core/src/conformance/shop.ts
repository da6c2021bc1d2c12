import type { SampleMethod, SampleTest, SampleType } from './sample.ts';

// The project that the stories refactor.

export const CHARGE: SampleMethod = { name: 'charge', result: 'the card pays for every line' };
export const REFUND: SampleMethod = { name: 'refund', result: 'money goes back within a week' };
export const WEIGH: SampleMethod = { name: 'weigh', result: 'two kilograms with wrapping' };
export const SHIP: SampleMethod = { name: 'ship', result: 'parcels leave by noon' };
export const TRACK: SampleMethod = { name: 'track', result: 'last seen at our depot' };

export const CART: SampleType = { name: 'Cart', place: 'billing', methods: [CHARGE, REFUND, WEIGH, SHIP, TRACK] };
export const MOVED_CART: SampleType = { ...CART, place: 'sales' };

/** It stays where it is, so that the cart's place outlives the cart. */
export const MAILER: SampleType = {
  name: 'Mailer',
  place: 'billing',
  methods: [{ name: 'deliver', result: 'letters reach their readers' }],
};

/** A namesake that has nothing else in common with the cart. */
export const GOLF_CART: SampleType = {
  name: 'Cart',
  place: 'golf',
  methods: [{ name: 'drive', result: 'off to hole nine' }],
};

export const CART_TEST: SampleTest = { name: 'Checkout', subject: CART, calls: [CHARGE, REFUND] };
