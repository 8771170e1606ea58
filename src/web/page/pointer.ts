/** The mouse, pens and fingers, as a mouse with Smalltalk's three buttons and a wheel. */
import { Button, Modifier, type InputEvent } from '../../runtime/host/devices.js';
import { modifiersOf } from './modifiers.js';
import type { Screen } from './screen.js';

/** By the bits of `MouseEvent.buttons`: left, right, middle. */
const BUTTONS = [Button.Red, Button.Yellow, Button.Blue];
/** A mouse wheel reports a notch as more than this, and a touchpad many small amounts that add up to it. */
const PIXELS_PER_NOTCH = 40;
/** A finger that moves less than this is still. One that stays still for this long presses the yellow button. */
const TOUCH_SLACK_PIXELS = 8;
const LONG_PRESS_MILLISECONDS = 500;

interface Touch {
  start: PointerEvent;
  /** Zero until it is known what the touch means. */
  buttons: number;
  timer: number;
}

export class Pointer {
  private position = { x: 0, y: 0 };
  private buttons = 0;
  private modifiers = 0;
  /** What the left button stands for, as settled when it went down. */
  private leftButton = Button.Red;
  private touch: Touch | null = null;
  private readonly scrolled = { x: 0, y: 0 };

  constructor(
    private readonly screen: Screen,
    private readonly post: (event: InputEvent) => void,
  ) {
    const { canvas } = screen;
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      if (event.pointerType === 'touch') return this.touchDown(event);
      const modifiers = modifiersOf(event);
      this.leftButton =
        modifiers & Modifier.Command ? Button.Blue : modifiers & Modifier.Option ? Button.Yellow : Button.Red;
      this.mouse(event);
    };
    canvas.onpointermove = (event) => (event.pointerType === 'touch' ? this.touchMove(event) : this.mouse(event));
    canvas.onpointerup = (event) => (event.pointerType === 'touch' ? this.touchUp(event) : this.mouse(event));
    canvas.onpointercancel = () => this.release();
    // The keyboard's focus stays where it is put, and the middle button neither scrolls nor pastes.
    canvas.onmousedown = canvas.onmouseup = canvas.oncontextmenu = (event: MouseEvent) => event.preventDefault();
    canvas.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
  }

  /** Images read the modifier keys from the mouse. */
  setModifiers(modifiers: number): void {
    if (modifiers === this.modifiers) return;
    this.modifiers = modifiers;
    this.report(this.buttons);
  }

  private mouse(event: PointerEvent): void {
    const pressed = [this.leftButton, ...BUTTONS.slice(1)].filter((_, bit) => event.buttons & (1 << bit));
    this.modifiers = modifiersOf(event);
    // The key that changed the button has done its work.
    if (pressed.length > 0 && this.leftButton !== Button.Red) this.modifiers &= ~(Modifier.Command | Modifier.Option);
    this.report(
      pressed.reduce((all, button) => all | button, 0),
      event,
    );
  }

  private touchDown(event: PointerEvent): void {
    if (!event.isPrimary) return this.decide(Button.Blue);
    const timer = window.setTimeout(() => this.decide(Button.Yellow), LONG_PRESS_MILLISECONDS);
    this.touch = { start: event, buttons: 0, timer };
    this.report(0, event);
  }

  private touchMove(event: PointerEvent): void {
    const { touch } = this;
    if (touch === null || !event.isPrimary) return;
    const distance = Math.hypot(event.clientX - touch.start.clientX, event.clientY - touch.start.clientY);
    if (distance > TOUCH_SLACK_PIXELS) this.decide(Button.Red);
    if (touch.buttons !== 0) this.report(touch.buttons, event);
  }

  private touchUp(event: PointerEvent): void {
    if (!event.isPrimary) return;
    this.decide(Button.Red);
    this.release();
  }

  /** Presses a button where the touch began, unless it has one. */
  private decide(buttons: number): void {
    if (this.touch?.buttons !== 0) return;
    this.touch.buttons = buttons;
    this.report(buttons);
  }

  private release(): void {
    clearTimeout(this.touch?.timer);
    this.touch = null;
    this.report(0);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const axis = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? 'x' : 'y';
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_NOTCH;
    const total = (this.scrolled[axis] += unit * (axis === 'x' ? event.deltaX : event.deltaY));
    if (Math.abs(total) < PIXELS_PER_NOTCH) return;
    this.scrolled[axis] = 0;
    const direction = axis === 'x' ? (total < 0 ? 'left' : 'right') : total < 0 ? 'up' : 'down';
    this.post({ type: 'wheel', direction, modifiers: modifiersOf(event) });
  }

  private report(buttons: number, event?: PointerEvent): void {
    this.buttons = buttons;
    if (event !== undefined) this.position = this.screen.pointAt(event);
    this.post({ type: 'mouse', ...this.position, buttons, modifiers: this.modifiers });
  }
}
