/** Indices into the special objects array, through which an image tells the VM what it needs to know. */
export const enum Special {
  Nil = 0,
  False = 1,
  True = 2,
  SchedulerBinding = 3,
  Bitmap = 4,
  SmallInteger = 5,
  String = 6,
  Array = 7,
  Smalltalk = 8,
  Float = 9,
  MethodContext = 10,
  BlockContext = 11,
  Point = 12,
  LargePositiveInteger = 13,
  Display = 14,
  Message = 15,
  CompiledMethod = 16,
  LowSpaceSemaphore = 17,
  Semaphore = 18,
  Character = 19,
  DoesNotUnderstand = 20,
  CannotReturn = 21,
  ProcessSignallingLowSpace = 22,
  SpecialSelectors = 23,
  CharacterTable = 24,
  MustBeBoolean = 25,
  ByteArray = 26,
  Process = 27,
  CompactClasses = 28,
  TimerSemaphore = 29,
  InterruptSemaphore = 30,
  CannotInterpret = 34,
  BlockClosure = 36,
  FullBlockClosure = 37,
  ExternalObjects = 38,
  FinalizationSemaphore = 41,
  LargeNegativeInteger = 42,
  AboutToReturn = 48,
  RunWithIn = 49,
  AttemptToAssign = 50,
  PrimitiveErrors = 51,
}

// The named fields of kernel objects, as keys: `binding[Binding.value]` compiles to `binding.f1`.

export const enum Binding {
  key = 'f0',
  value = 'f1',
}

export const enum Behavior {
  superclass = 'f0',
  methods = 'f1',
  format = 'f2',
}

/** Its selectors are its indexed slots; the method for each is at the same index of `values`. */
export const enum MethodDictionary {
  values = 'f1',
}

export const enum Point {
  x = 'f0',
  y = 'f1',
}
