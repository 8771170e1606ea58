/**
 * The right button should open menus in every image. The first Squeaks take the buttons as the VM reports them. Later
 * ones know that Unix VMs report the right button as blue, and keep a table that swaps blue and yellow back.
 */
import { hasFields, hasFormat } from '../../memory/memory.js';
import { Format } from '../../memory/shape.js';
import { Binding } from '../../memory/special-objects.js';
import { Button } from '../../runtime/host/devices.js';
import { fieldsOf, findBinding, type Mirror } from '../../session/mirror.js';

const SENSOR_CLASSES = ['InputSensor', 'EventSensor'];

function swapsButtons(mirror: Mirror): boolean {
  // Class variables are in a dictionary, whose place among a class's fields varies.
  return SENSOR_CLASSES.flatMap((name) => mirror.classNamed(name) ?? [])
    .flatMap(fieldsOf)
    .map((pool) => (hasFields(pool, 2) && hasFormat(pool.f1, Format.Pointers) ? pool.f1.slots : []))
    .map((bindings) => findBinding(bindings, 'ButtonDecodeTable')?.[Binding.value])
    .some((table) => hasFormat(table, Format.Bytes) && table.bytes[Button.Blue] === Button.Yellow);
}

/** The buttons to report, so that the image understands those that are meant. */
export function buttonsFor(mirror: Mirror, meant: number): number {
  const both = Button.Blue | Button.Yellow;
  const isOneOfThem = (meant & both) === Button.Blue || (meant & both) === Button.Yellow;
  return isOneOfThem && swapsButtons(mirror) ? meant ^ both : meant;
}
