import type { BytecodeSetName } from '../memory/dialect.js';
import type { Decoder } from './instruction.js';
import { decodeSista } from './sista.js';
import { decodeBlueBook, decodeV3 } from './v3.js';

export const DECODERS: Record<BytecodeSetName, Decoder> = {
  'blue-book': decodeBlueBook,
  v3: decodeV3,
  sista: decodeSista,
};
