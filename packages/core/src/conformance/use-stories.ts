import type { SampleType, SampleWriter } from './sample.ts';
import { CART, CART_TEST, CHARGE, GOLF_CART, MAILER, REFUND, SHIP, TRACK, WEIGH } from './shop.ts';
import { type Ending, type Story, WITH_GIT } from './story.ts';

const LEAN_CART: SampleType = { ...CART, methods: [CHARGE, WEIGH, SHIP, TRACK] };
const MOVED_LEAN_CART: SampleType = { ...LEAN_CART, place: 'sales' };
const ORDER: SampleType = { name: 'Order', place: 'billing', methods: [{ ...REFUND, result: 'a voucher is sent' }] };
const PAYABLE: SampleType = { name: 'Payable', place: 'billing', methods: [REFUND], abstract: true };

// The half that the test does not need gets more of the text.
const TILL: SampleType = { name: 'Till', place: 'billing', methods: [CHARGE, REFUND] };
const PARCEL: SampleType = { name: 'Parcel', place: 'billing', methods: [WEIGH, SHIP, TRACK] };

const CONTAINER: SampleType = { ...CART, name: 'Container', abstract: true };
const TROLLEY: SampleType = { name: 'Trolley', place: 'billing', methods: [], parent: CONTAINER };

function story(title: string, before: SampleType[], after: SampleType[], ...endings: Ending[]): Story {
  const steps = [before, after].map((types) => [...types, MAILER]);
  return { title, histories: WITH_GIT, steps, test: CART_TEST, endings };
}

const STORIES: readonly Story[] = [
  story('reports a deleted method that the test calls', [CART], [LEAN_CART], { missing: [REFUND] }),
  story('reports a deleted method of a type that has moved', [CART], [MOVED_LEAN_CART], {
    subject: MOVED_LEAN_CART,
    missing: [REFUND],
  }),
  story('reports a deleted method that another type still has', [CART, ORDER], [LEAN_CART, ORDER], {
    missing: [REFUND],
  }),
  story('is silent about a deleted method that the test does not call', [CART], [{ ...TILL, name: 'Cart' }], {}),
  story(
    'is silent about a namesake method that another type lost',
    [CART, ORDER],
    [CART, { ...ORDER, methods: [] }],
    {},
  ),
  story('is silent about a method that was pulled up', [CART], [{ ...LEAN_CART, parent: PAYABLE }, PAYABLE], {}),
  story(
    'sends a test to the half of a split type that it uses, or refuses with both',
    [CART],
    [TILL, PARCEL],
    { subject: TILL },
    { refusedWith: [TILL, PARCEL] },
  ),
  {
    ...story('refuses a split type where the test uses both halves', [CART], [TILL, PARCEL], {
      refusedWith: [TILL, PARCEL],
    }),
    test: { ...CART_TEST, calls: [CHARGE, SHIP] },
  },
  {
    ...story('refuses a lone namesake that lacks what the test calls', [CART], [GOLF_CART], {
      refusedWith: [GOLF_CART],
    }),
    histories: ['without git'],
  },
];

const ABSTRACT_BASE = story(
  'never sends a test that makes an instance to an abstract base',
  [CART],
  [CONTAINER, TROLLEY],
  { subject: TROLLEY },
  { refusedWith: [] },
);

/** What `heal` does because it knows which members a test uses. */
export function useStories({ readsBodies, hasAbstractTypes }: SampleWriter): readonly Story[] {
  if (!readsBodies) return [];
  return hasAbstractTypes ? [...STORIES, ABSTRACT_BASE] : STORIES;
}
