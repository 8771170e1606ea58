import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { MorphicUser } from './morphic.js';
import { eventually, hasChromium, newTab, openPage, serve, type Tab } from './page.js';

for (const name of ['cuis5', 'cuis3'] as const) {
  test.skipIf(!hasChromium || !hasImage(name))(`${name} prints 3 + 4 in a workspace from its menu`, async () => {
    const tab = await openPage(scratchImage(name));
    const user = new MorphicUser(tab);
    await user.beUnhurried();
    const pane = await user.openWorkspace();
    await tab.type('3 + 4');
    await tab.key('Control+p');
    expect(await user.see(`[:text | text size > 5 ifTrue: [text]] value: ${pane} text asString`)).toMatch(
      /^'3 \+ 4 7 ?'$/,
    );
  });
}

const { morph } = MorphicUser;
const button = (label: string) => morph('PluggableButtonMorph', `(each instVarNamed: 'label') = '${label}'`);

describe.skipIf(!hasChromium || !hasImage('cuis5'))('Cuis 5', () => {
  async function inWorkspace(tab: Tab) {
    const user = new MorphicUser(tab);
    await user.beUnhurried();
    return { user, pane: await user.openWorkspace() };
  }

  test('a method is browsed and changed, and is there after a save and a reload', async () => {
    const { address } = await serve();
    const tab = await newTab();
    await tab.running(() => tab.page.goto(address));
    const folder = dirname(scratchImage('cuis5'));
    await tab.running(() =>
      tab.page.setInputFiles(
        '#picker',
        readdirSync(folder).map((name) => join(folder, name)),
      ),
    );
    const { user } = await inWorkspace(tab);
    await tab.print(`Utilities classPool at: #AuthorName put: 'test'; at: #AuthorInitials put: 't'`);
    await tab.type('Fraction');
    await tab.key('Control+b');
    await user.clickRow('messageCategoryList', 'arithmetic');
    await user.clickRow('messageList', 'negated');
    const code = morph('TextModelMorph', `'negated*' match: each text asString`);
    await user.click(code);
    await tab.key('Control+a');
    await tab.type('negated "changed" ^ self * -1');
    await tab.key('Control+s');
    await user.see('(Fraction compiledMethodAt: #negated) sendsSelector: #*');

    await user.chooseFromWorldMenu('save');
    await tab.noted('Saved Cuis5.0-3121-64.image in this browser');
    await tab.reload();
    expect(await user.see('(Fraction sourceCodeAt: #negated) asString')).toBe(`'negated "changed" ^ self * -1'`);
    expect(
      await user.see('morphs count: [:each | (each isKindOf: SystemWindow) and: [each model class == Debugger]]'),
    ).toBe('0');
    expect(tab.errors).toEqual([]);
  });

  test('an endless loop is interrupted, and stepped through in the debugger', async () => {
    const tab = await openPage(scratchImage('cuis5'));
    const { user } = await inWorkspace(tab);
    // The key interrupts the highest process that is running, and finalization may run at any time.
    await user.see(`Process allInstancesDo: [:each | (each priority between: 42 and: 59) ifTrue: [each suspend]].
      Smalltalk at: #Count put: 0`);
    const count = () => tab.inWorker(({ mirror }) => mirror.global('Count') as number);
    await tab.type('[true] whileTrue: [Count := Count + 1]');
    await tab.key('Control+d');
    await eventually('a hot loop', async () => (await count()) > 100_000);
    await tab.key('Alt+.');
    const context = `${morph('DebuggerWindow')} model selectedContext`;
    await user.see(context);
    const before = await count();
    while ((await count()) === before) {
      const pc = await user.see(`${context} pc`);
      await user.click(button('Over'));
      await user.see(`${context} pc ~= ${pc}`);
    }
    expect(await count()).toBe(before + 1);
  });

  test('accents, the clipboard, the other buttons and a new size reach it', async () => {
    const tab = await openPage(scratchImage('cuis5'), { permissions: ['clipboard-read', 'clipboard-write'] });
    const { user, pane } = await inWorkspace(tab);
    const codes = (text: string) =>
      `(${pane} text asString asArray collect: [:each | each numericValue]) = #(${[...text].map((each) => each.charCodeAt(0)).join(' ')})`;
    await tab.page.keyboard.insertText('é');
    await tab.page.evaluate(() => navigator.clipboard.writeText('ñu'));
    await tab.key('Control+v');
    await user.see(codes('éñu'));
    await tab.key('Control+a');
    await tab.key('Control+c');
    await eventually('the copy', async () => (await tab.page.evaluate(() => navigator.clipboard.readText())) === 'éñu');

    await user.clickAt(await user.centreOf(pane), 'right');
    await user.see(morph('MenuItemMorph', `'print it*' match: each contents`));
    await tab.key('Escape');
    await user.see('(morphs anySatisfy: [:each | each isKindOf: MenuMorph]) not');
    await user.clickAt(await user.centreOf(pane), 'middle');
    await user.see(morph('HaloMorph'));

    await tab.page.setViewportSize({ width: 900, height: 642 });
    await user.see('Display extent = (900@600)');
  });
});
