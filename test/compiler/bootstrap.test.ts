import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { librarySources } from '../../scripts/steps/image.js';
import { buildImage } from '../../src/compiler/bootstrap/build.js';
import { BUNDLED_IMAGE } from '../support/session.js';

const sources = librarySources({ withTests: false });
const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const buildWith = (text: string) => () => buildImage([...sources, { name: 'Extra.st', text }]);

describe('the bootstrap', () => {
  test('gives the same bytes in another process, whatever the order of the files and their line ends', () => {
    const rewritten = sources.toReversed().map(({ name, text }) => ({ name, text: text.replace(/\r?\n/g, '\r\n') }));
    expect(digest(buildImage(rewritten))).toBe(digest(readFileSync(BUNDLED_IMAGE)));
  });

  test('points at an undeclared variable', () => {
    const text = 'Extension { #name : #Point }\n\nPoint >> z [\n\t^ x + Zed\n]';
    expect(buildWith(text)).toThrow('Extra.st:4:8: Zed is not declared\n\t^ x + Zed\n\t      ^');
  });

  test('refuses a class without a superclass, and one that is defined twice', () => {
    expect(buildWith('Class { #name : #A, #superclass : #B }')).toThrow('the class B is not defined');
    expect(buildWith('Class { #name : #Point, #superclass : #Object }')).toThrow('Point is defined twice');
  });
});
