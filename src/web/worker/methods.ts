import type { Session } from '../../session/session.js';
import type { Questions } from '../protocol.js';

export function methodQuestions(_session: Session): Omit<Questions, 'evaluate'> {
  return { hotMethods: () => [], listing: () => ({ bytecodes: '', javascript: '' }), allowMethod() {} };
}
