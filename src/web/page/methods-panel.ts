/** The panel of hot methods: each with its tier, count and switch, and one with its bytecodes beside its JavaScript. */
import type { HotMethod } from '../../../jit/inspect.js';
import { JAVASCRIPT, showColoured } from './colouring.js';
import { byId, element, setText } from './dom.js';
import type { Run } from './run.js';

const NOT_COMPILED = '// It runs in the interpreter.';

export class MethodsPanel {
  private readonly panel = byId('methods');
  private readonly list = byId('methods-list');
  private readonly search = byId<HTMLInputElement>('methods-search');
  /** Rows are kept from one refresh to the next, so that none is replaced in the middle of a click. */
  private rows = new Map<string, HTMLTableRowElement>();
  private run: Run | null = null;
  private selected: string | null = null;
  /** Counts the user's actions. An answer to a question from before the last one is out of date. */
  private actions = 0;

  constructor() {
    this.search.oninput = () => this.acted();
  }

  attach(run: Run | null): void {
    this.run = run;
    this.selected = null;
    this.showMethods([], true);
    byId('listing').hidden = true;
  }

  async refresh(reorder = !this.list.matches(':hover, :has(:focus-visible)')): Promise<void> {
    const { run, selected, actions } = this;
    if (this.panel.hidden || run === null) return;
    const [methods, listing] = await Promise.all([
      run.ask('hotMethods', this.search.value.trim()),
      selected === null ? null : run.ask('listing', selected),
    ]);
    if (actions !== this.actions) return;
    this.showMethods(methods, reorder);
    byId('listing').hidden = listing === null;
    if (listing === null) return;
    setText(byId('bytecodes'), listing.bytecodes);
    const javascript = listing.javascript ?? NOT_COMPILED;
    if (byId('javascript').textContent !== javascript) showColoured(byId('javascript'), javascript, JAVASCRIPT);
  }

  private acted(reorder = true): void {
    this.actions++;
    void this.refresh(reorder);
  }

  /** Rows stay where they are while the user is pointing at them. */
  private showMethods(methods: HotMethod[], reorder: boolean): void {
    if (reorder || this.rows.size === 0) {
      this.rows = new Map(methods.map(({ name }) => [name, this.rows.get(name) ?? this.newRow(name)]));
      const rows = [...this.rows.values()];
      const inOrder =
        rows.length === this.list.children.length && rows.every((row, index) => row === this.list.children[index]);
      if (!inOrder) this.list.replaceChildren(...rows);
    }
    for (const { name, tier, count, allowed } of methods) {
      const row = this.rows.get(name);
      if (row === undefined) continue;
      row.dataset.tier = tier;
      row.setAttribute('aria-current', String(name === this.selected));
      setText(row.cells[1], tier);
      setText(row.cells[2], count.toLocaleString());
      (row.cells[3].firstChild as HTMLInputElement).checked = allowed;
    }
    byId('methods-empty').hidden = this.rows.size > 0;
  }

  private newRow(name: string): HTMLTableRowElement {
    const select = (): void => {
      this.selected = name === this.selected ? null : name;
      this.acted(false);
    };
    const allow = (): void => {
      void this.run?.ask('allowMethod', name, toggle.checked);
      this.acted(false);
    };
    const toggle = element('input', {
      type: 'checkbox',
      role: 'switch',
      ariaLabel: `Compile ${name}`,
      onchange: allow,
    });
    const cells = [element('button', { title: name, onclick: select }, name), '', '', toggle];
    return element('tr', {}, ...cells.map((content) => element('td', {}, content)));
  }
}
