import { scriptWriter } from '#testing';

export const writer = scriptWriter('js');
