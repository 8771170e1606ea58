/** The Blue Book's bytecodes, and Squeak's "V3" set, which redefines two of them and adds six for closures. */
import { Constant, Op, Returned, instruction, type Instruction } from './instruction.js';

const CONSTANT_ORDER = [Constant.True, Constant.False, Constant.Nil];
const EXTENDED_PUSHES = [Op.PushField, Op.PushTemporary, Op.PushLiteral, Op.PushVariable];
const EXTENDED_STORES = [Op.StoreField, Op.StoreTemporary, Op.Illegal, Op.StoreVariable];

export function decodeBlueBook(bytes: Uint8Array, offset: number): Instruction {
  const byte = bytes[offset];
  const end = offset + 1;
  if (byte < 16) return instruction(end, Op.PushField, byte);
  if (byte < 32) return instruction(end, Op.PushTemporary, byte - 16);
  if (byte < 64) return instruction(end, Op.PushLiteral, byte - 32);
  if (byte < 96) return instruction(end, Op.PushVariable, byte - 64);
  if (byte < 104) return instruction(end, Op.StoreField, byte - 96, 0, 1);
  if (byte < 112) return instruction(end, Op.StoreTemporary, byte - 104, 0, 1);
  if (byte === 112) return instruction(end, Op.PushSelf);
  if (byte < 116) return instruction(end, Op.PushConstant, CONSTANT_ORDER[byte - 113]);
  if (byte < 120) return instruction(end, Op.PushInteger, byte - 117);
  if (byte === 120) return instruction(end, Op.ReturnFromMethod, Returned.Self);
  if (byte < 124) return instruction(end, Op.ReturnFromMethod, Returned.Constant, CONSTANT_ORDER[byte - 121]);
  if (byte >= 208) return instruction(end, Op.Send, byte & 15, (byte - 208) >> 4);
  if (byte >= 176) return instruction(end, Op.SendSpecial, byte - 176);
  const next = bytes[end] | 0;
  if (byte >= 172) return instruction(end + 1, Op.JumpIfFalse, end + 1 + (byte & 3) * 256 + next);
  if (byte >= 168) return instruction(end + 1, Op.JumpIfTrue, end + 1 + (byte & 3) * 256 + next);
  if (byte >= 160) return instruction(end + 1, Op.Jump, end + 1 + (byte - 164) * 256 + next);
  if (byte >= 144) return instruction(end, byte < 152 ? Op.Jump : Op.JumpIfFalse, end + (byte & 7) + 1);
  switch (byte) {
    case 124:
      return instruction(end, Op.ReturnFromMethod, Returned.Top);
    case 125:
      return instruction(end, Op.ReturnFromBlock, Returned.Top);
    case 128:
      return instruction(end + 1, EXTENDED_PUSHES[next >> 6], next & 63);
    case 129:
    case 130:
      return instruction(end + 1, EXTENDED_STORES[next >> 6], next & 63, 0, byte - 129);
    case 131:
    case 133:
      return instruction(end + 1, byte === 131 ? Op.Send : Op.SendSuper, next & 31, next >> 5);
    case 132:
    case 134:
      return instruction(end + 2, byte === 132 ? Op.Send : Op.SendSuper, bytes[end + 1] | 0, next);
    case 135:
      return instruction(end, Op.Pop);
    case 136:
      return instruction(end, Op.Duplicate);
    case 137:
      return instruction(end, Op.PushContext);
    default:
      return instruction(end, Op.Illegal, byte);
  }
}

/** What bytecode 132 does, by the top three bits of its second byte. */
const LONG_OPERATIONS = [
  Op.Send,
  Op.SendSuper,
  Op.PushField,
  Op.PushLiteral,
  Op.PushVariable,
  Op.StoreField,
  Op.StoreField,
  Op.StoreVariable,
];
const LONG_POP_INTO_FIELD = 6;

export function decodeV3(bytes: Uint8Array, offset: number): Instruction {
  const byte = bytes[offset];
  if (byte < 132 || byte > 143) return decodeBlueBook(bytes, offset);
  const second = bytes[offset + 1] | 0;
  const third = bytes[offset + 2] | 0;
  switch (byte) {
    case 132: {
      const kind = second >> 5;
      return instruction(offset + 3, LONG_OPERATIONS[kind], third, second & 31, kind === LONG_POP_INTO_FIELD ? 1 : 0);
    }
    case 134:
      return instruction(offset + 2, Op.Send, second & 63, second >> 6);
    case 138:
      return instruction(offset + 2, Op.MakeArray, second & 127, second > 127 ? second & 127 : 0);
    case 139:
      return instruction(offset + 3, Op.CallPrimitive, second + third * 256);
    case 140:
      return instruction(offset + 3, Op.PushRemote, second, third);
    case 141:
    case 142:
      return instruction(offset + 3, Op.StoreRemote, second, third, byte - 141);
    case 143:
      return instruction(offset + 4, Op.MakeClosure, second & 15, second >> 4, third * 256 + (bytes[offset + 3] | 0));
    default:
      return decodeBlueBook(bytes, offset);
  }
}
