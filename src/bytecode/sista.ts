/** The Sista V1 bytecodes. Two prefixes, A and B, supply the high bits of the next instruction's operands. */
import { Constant, Op, Returned, instruction, type Instruction } from './instruction.js';

const EXTEND_A = 224;
const EXTEND_B = 225;
/** In prefix B of a super send: the class to look above is on the stack. */
const DIRECTED = 64;

const CONSTANT_ORDER = [Constant.True, Constant.False, Constant.Nil];
const JUMPS = [Op.Jump, Op.JumpIfTrue, Op.JumpIfFalse];
const PUSHES = [Op.PushField, Op.PushVariable, Op.PushLiteral];
const STORES = [Op.StoreField, Op.StoreVariable, Op.StoreTemporary];

export function decodeSista(bytes: Uint8Array, start: number): Instruction {
  let offset = start;
  let extensionA = 0;
  let extensionB = 0;
  let hasB = false;
  for (; bytes[offset] === EXTEND_A || bytes[offset] === EXTEND_B; offset += 2) {
    const bits = bytes[offset + 1] | 0;
    if (bytes[offset] === EXTEND_A) extensionA = (extensionA << 8) | bits;
    else {
      extensionB = hasB ? (extensionB << 8) | bits : (bits << 24) >> 24;
      hasB = true;
    }
  }
  const byte = bytes[offset] | 0;
  if (byte < EXTEND_A) return decodeShort(byte, offset + 1, extensionB);
  if (byte < 248) return decodePair(byte, bytes[offset + 1] | 0, offset + 2, extensionA, extensionB);
  return decodeTriple(byte, bytes[offset + 1] | 0, bytes[offset + 2] | 0, offset + 3, extensionA, extensionB);
}

function decodeShort(byte: number, end: number, extensionB: number): Instruction {
  if (byte < 16) return instruction(end, Op.PushField, byte);
  if (byte < 32) return instruction(end, Op.PushVariable, byte - 16);
  if (byte < 64) return instruction(end, Op.PushLiteral, byte - 32);
  if (byte < 76) return instruction(end, Op.PushTemporary, byte - 64);
  if (byte === 76) return instruction(end, Op.PushSelf);
  if (byte < 80) return instruction(end, Op.PushConstant, CONSTANT_ORDER[byte - 77]);
  if (byte < 82) return instruction(end, Op.PushInteger, byte - 80);
  if (byte === 82) return instruction(end, [Op.PushContext, Op.PushProcess][extensionB] ?? Op.Illegal, byte);
  if (byte === 83) return instruction(end, Op.Duplicate);
  if (byte < 88) return instruction(end, Op.Illegal, byte);
  if (byte === 88) return instruction(end, Op.ReturnFromMethod, Returned.Self);
  if (byte < 92) return instruction(end, Op.ReturnFromMethod, Returned.Constant, CONSTANT_ORDER[byte - 89]);
  if (byte === 92) return instruction(end, Op.ReturnFromMethod, Returned.Top);
  if (byte === 93) return instruction(end, Op.ReturnFromBlock, Returned.Constant, Constant.Nil);
  if (byte === 94) return instruction(end, Op.ReturnFromBlock, Returned.Top);
  if (byte === 95) return instruction(end, Op.Nothing);
  if (byte < 128) return instruction(end, Op.SendSpecial, byte - 96);
  if (byte < 176) return instruction(end, Op.Send, byte & 15, (byte - 128) >> 4);
  if (byte < 200) return instruction(end, JUMPS[(byte - 176) >> 3], end + (byte & 7) + 1);
  if (byte < 216) return instruction(end, byte < 208 ? Op.StoreField : Op.StoreTemporary, byte & 7, 0, 1);
  return instruction(end, byte === 216 ? Op.Pop : Op.Illegal, byte);
}

function decodePair(byte: number, operand: number, end: number, extensionA: number, extensionB: number): Instruction {
  if (byte <= 228) return instruction(end, PUSHES[byte - 226], operand + extensionA * 256);
  if (byte >= 237 && byte <= 239) return instruction(end, JUMPS[byte - 237], end + operand + extensionB * 256);
  if (byte >= 240 && byte <= 245) {
    return instruction(end, STORES[(byte - 240) % 3], operand + extensionA * 256, 0, byte < 243 ? 1 : 0);
  }
  switch (byte) {
    case 229:
      return instruction(end, Op.PushTemporary, operand);
    case 231:
      return instruction(end, Op.MakeArray, operand & 127, operand > 127 ? operand & 127 : 0);
    case 232:
      return instruction(end, Op.PushInteger, operand + extensionB * 256);
    case 233:
      // Compilers disagree on which prefix holds the high bits.
      return instruction(end, Op.PushCharacter, operand + (extensionA + (extensionB & 255)) * 256);
    case 234:
    case 235: {
      const op = byte === 234 ? Op.Send : extensionB >= DIRECTED ? Op.SendDirected : Op.SendSuper;
      return instruction(end, op, (operand >> 3) + extensionA * 32, (operand & 7) + (extensionB & 63) * 8);
    }
    default:
      return instruction(end, Op.Illegal, byte);
  }
}

function decodeTriple(
  byte: number,
  first: number,
  second: number,
  end: number,
  extensionA: number,
  extensionB: number,
): Instruction {
  switch (byte) {
    case 248:
      // With the top bit set it would be an inlined primitive, which only the Sista optimizer writes.
      return second < 128
        ? instruction(end, Op.CallPrimitive, first + second * 256)
        : instruction(end, Op.Illegal, byte);
    case 249:
      return instruction(end, Op.MakeFullClosure, first + extensionA * 256, second & 63, second >> 6);
    case 250: {
      const argumentCount = (first & 7) + (extensionA & 15) * 8;
      const copiedCount = ((first >> 3) & 7) + ((extensionA >> 4) & 15) * 8;
      return instruction(end, Op.MakeClosure, argumentCount, copiedCount, second + extensionB * 256);
    }
    case 251:
      return instruction(end, Op.PushRemote, first, second);
    case 252:
    case 253:
      return instruction(end, Op.StoreRemote, first, second, byte - 252);
    default:
      return instruction(end, Op.Illegal, byte);
  }
}
