/** A user of Cuis, who looks at the morphs on the screen to know where to click. */
import { eventually, type MouseButton, type Tab } from './page.js';

const EMPTY_SPOT: [number, number] = [12, 60];

export class MorphicUser {
  constructor(readonly tab: Tab) {}

  /** Whether a press is a click, a double click or a hold must not depend on how long the machine takes over it. */
  async beUnhurried(): Promise<void> {
    await this.tab.print(`
      MouseClickState classPool associationsDo: [:each | each key = #DoubleClickTimeout ifTrue: [each value: 100000000]].
      HandMorph classPool associationsDo: [:each | each key = #DoubleClickTime ifTrue: [each value: 100000000]]`);
  }

  /**
   * Waits until an expression answers neither nil nor false, and answers its printString. It may use `world`, and
   * `morphs`, which are all that the world holds. It runs while the interface sleeps, and so never finds it half changed.
   */
  async see(expression: string): Promise<string> {
    const source = `| world morphs |
      world := Smalltalk at: #World ifAbsent: [(Smalltalk at: #ProjectX) ui].
      morphs := OrderedCollection new.
      world allMorphsDo: [:each | morphs add: each].
      ([${expression}] on: Error do: [:error | nil]) printString`;
    return eventually(expression, async () => {
      const answer = await this.tab.inWorker(async (session, text) => {
        await session.pump.until(({ state }) => state === 'idle' || undefined);
        const answer = await session.send(session.mirror.global('Compiler'), 'evaluate:', [
          session.text.newString(text),
        ]);
        return session.text.read(answer) as string;
      }, source);
      return answer === 'nil' || answer === 'false' ? '' : answer;
    });
  }

  /** An expression for the first morph of a class for which a condition on `each` holds. */
  static morph(className: string, condition = 'true'): string {
    return `(morphs detect: [:each | (each isKindOf: ${className}) and: [${condition}]])`;
  }

  async pointAt(expression: string): Promise<[number, number]> {
    const [x, y] = (await this.see(`(${expression}) rounded`)).match(/-?\d+/g)!.map(Number);
    return [x, y];
  }

  async centreOf(morph: string): Promise<[number, number]> {
    return this.pointAt(
      `([:it | (it respondsTo: #morphBoundsInWorld) ifTrue: [it morphBoundsInWorld] ifFalse: [it bounds]] value: ${morph}) center`,
    );
  }

  /** Comes from a pixel away, so that it is never the second of a double click. */
  async clickAt([x, y]: [number, number], button?: MouseButton): Promise<void> {
    await this.tab.move(x + 1, y);
    await this.tab.click(x, y, button);
  }

  async click(morph: string): Promise<void> {
    await this.clickAt(await this.centreOf(morph));
  }

  /** In the list that its model gives for a selector. */
  async clickRow(selector: string, label: string): Promise<void> {
    const list = MorphicUser.morph('PluggableListMorph', `each getListSelector == #${selector}`);
    await this.clickAt(
      await this.pointAt(`[:list | | row |
        row := list getList findFirst: [:each | each asString = '${label}'].
        row > 0 ifTrue: [list listMorph externalizeToWorld: (list listMorph drawBoundsForRow: row) center]] value: ${list}`),
    );
    await this.see(`${list} selection asString = '${label}'`);
  }

  /** Opens the world's menu in an empty corner, and follows a path of patterns through it. */
  async chooseFromWorldMenu(...path: string[]): Promise<void> {
    await this.clickAt(EMPTY_SPOT);
    for (const label of path) await this.click(MorphicUser.morph('MenuItemMorph', `'${label}' match: each contents`));
  }

  /** Answers an expression for the workspace's text pane, which has the keyboard. */
  async openWorkspace(): Promise<string> {
    await this.chooseFromWorldMenu('open*', 'workspace*');
    const pane = MorphicUser.morph('TextModelMorph', 'each model isKindOf: Workspace');
    await this.click(pane);
    return pane;
  }
}
