import type { SampleType } from './sample.ts';
import { SAVED_FORMS } from './sandbox.ts';
import { CART, CART_TEST, GOLF_CART, MAILER, MOVED_CART } from './shop.ts';
import { ANY_HISTORY, type Ending, type History, type Story, WITH_GIT } from './story.ts';

const BASKET: SampleType = { ...CART, name: 'Basket' };
const MOVED_BASKET: SampleType = { ...BASKET, place: 'sales' };
const COPY: SampleType = { ...CART, place: 'orders' };
const REFUSED: Ending = { refusedWith: [] };

function story(title: string, histories: readonly History[], steps: SampleType[][], ending: Ending): Story {
  return { title, histories, steps: steps.map((types) => [...types, MAILER]), test: CART_TEST, endings: [ending] };
}

const MOVE = story('follows a move', ANY_HISTORY, [[CART], [MOVED_CART]], { subject: MOVED_CART });

/** What `heal` does when a type moves, is renamed, is copied or goes. */
export const MOVE_STORIES: readonly Story[] = [
  story('leaves a healthy project alone', ANY_HISTORY, [[CART], [CART, GOLF_CART, COPY]], {}),
  MOVE,
  { ...MOVE, title: 'follows a move that leaves nothing behind', steps: [[CART], [MOVED_CART]] },
  ...Object.entries(SAVED_FORMS).map(
    ([form, save]): Story => ({ ...MOVE, title: `keeps ${form}`, histories: ['not committed'], save }),
  ),
  story('follows a rename', WITH_GIT, [[CART], [BASKET]], { subject: BASKET }),
  story('follows a move and a later rename', WITH_GIT, [[CART], [MOVED_CART], [MOVED_BASKET]], {
    subject: MOVED_BASKET,
  }),
  story(
    'follows a rename past a namesake',
    WITH_GIT,
    [
      [CART, GOLF_CART],
      [MOVED_BASKET, GOLF_CART],
    ],
    { subject: MOVED_BASKET },
  ),
  story(
    'follows a move past a copy that was there all along',
    WITH_GIT,
    [
      [CART, COPY],
      [MOVED_CART, COPY],
    ],
    { subject: MOVED_CART },
  ),
  story('refuses between twins', ANY_HISTORY, [[CART], [MOVED_CART, COPY]], { refusedWith: [MOVED_CART, COPY] }),
  story('reports a deletion', ANY_HISTORY, [[CART], []], REFUSED),
  story('takes no old namesake for what was deleted', WITH_GIT, [[CART, GOLF_CART], [GOLF_CART]], REFUSED),
  story('takes no new namesake for what was deleted', WITH_GIT, [[CART], [GOLF_CART]], REFUSED),
  story('takes no old copy for what was deleted', WITH_GIT, [[CART, COPY], [COPY]], REFUSED),
  story('never points a test at a double', ANY_HISTORY, [[CART], [{ ...CART, place: 'mocks' }]], REFUSED),
];
