"One sample of each kind of fault that users report against Smalltalk VMs."

"Integers: range edges, shifts past 32 bits, exact mixed comparison."
{SmallInteger maxVal. SmallInteger maxVal class. (SmallInteger maxVal + 1) class. (SmallInteger maxVal + 1 - 1) class} >>> (1152921504606846975 SmallInteger LargePositiveInteger SmallInteger)
{SmallInteger minVal / -1. SmallInteger minVal // -1. SmallInteger minVal negated class} >>> (1152921504606846976 1152921504606846976 LargePositiveInteger)
{1 bitShift: 32. 16rFFFFFFFF bitShift: -1. -1 bitShift: -70. 1 bitShift: 59. (1 bitShift: 60) class} >>> (4294967296 2147483647 -1 576460752303423488 LargePositiveInteger)
{9007199254740992 + 1. (9007199254740992 + 1) class. 94906267 * 94906267. (1 << 59) + 1 == ((1 << 59) + 1)} >>> (9007199254740993 SmallInteger 9007199515875289 true)
{-7 // 2. -7 \\ 2. -7 rem: 2. -7 quo: 2. 7 \\ -2. 0 * -1. (0 * -1) asFloat printString} >>> (-4 1 -1 -3 -1 0 '0.0')
{16rFFFFFFFFFF bitAnd: -256. 16r80000000 bitOr: 1. -1 bitXor: 16rFFFFFFFF} >>> (1099511627520 2147483649 -4294967296)
| n | 1 to: 20000 do: [:i | n := i = 20000 ifTrue: [SmallInteger maxVal + i] ifFalse: [i + i]]. n >>> 1152921504606866975

"Floats are not integers, whatever JavaScript thinks."
{(0.5 + 0.5) class. (0.5 + 0.5) printString. 1.0 = 1. 1.0 == 1. (2 raisedTo: 60) asFloat truncated. 1.0e100 class} >>> (SmallFloat64 '1.0' true false 1152921504606846976 BoxedFloat64)
{Float nan = Float nan. Float nan < 1. Float nan ~= Float nan. 0.0 negated printString. 1.0 / 0.5} >>> (false false true '0.0' 2.0)
1.0 / 0 >>> ZeroDivide

"become:"
| a b holder | a := {1. 2. 3}. b := 'xy' copy. holder := {a. b}. a become: b. {a. b. holder} >>> ('xy' (1 2 3) ('xy' (1 2 3)))
| a seen | a := {0}. 1 to: 20000 do: [:i | i = 19999 ifTrue: [a becomeForward: {7. 8}]. seen := a size]. seen >>> 2
| a b h | a := Object new. b := Object new. h := a identityHash. a becomeForward: b. {a == b. b identityHash = h} >>> (true true)

"Weak references and enumeration see temporaries of running methods, and not dead stack slots."
| w | w := WeakArray with: Object new. Smalltalk garbageCollect. w first >>> nil
| w kept | kept := Object new. w := WeakArray with: kept. Smalltalk garbageCollect. w first == kept >>> true
| a | a := Link new. Link allInstances includes: a >>> true

"Contexts."
| f | f := [:n | n = 0 ifTrue: [0] ifFalse: [1 + (f value: n - 1)]]. f value: 200000 >>> 200000
| x | x := 1. thisContext tempAt: 1 put: 42. x >>> 42
| c | 1 to: 20000 do: [:i | c := [thisContext sender] value]. c == thisContext >>> true
| b | 1 to: 20000 do: [:i | b := [i]]. b outerContext == thisContext >>> true
| c | c := [thisContext] value. {c isDead. c sender} >>> (true nil)
ContextPart runSimulated: [(1 to: 10) inject: 0 into: [:a :b | a + b]] >>> 55

"Non-local return, unwinding, exceptions."
[^1] ensure: [(Delay forMilliseconds: 5) wait]. ^2 >>> 1
(Compiler evaluate: '[:x | ^x]') value: 3 >>> BlockCannotReturn
| log | log := OrderedCollection new. [[[Error new signal] ensure: [log add: 1]] ifCurtailed: [log add: 2]] on: Error do: [:e | log add: 0. e return: nil]. log asArray >>> (0 1 2)
| n | n := 0. [n := n + 1. n < 5 ifTrue: [Error new signal]. n] on: Error do: [:e | e retry] >>> 5
[(Notification new signal) + 1] on: Notification do: [:e | e resume: 41] >>> 42
[{1. nil ifTrue: [2] ifFalse: [3]}] on: NonBooleanReceiver do: [:e | e object] >>> nil

"Sends."
3 perform: #+ >>> Error
[3 perform: #zork: with: 4] on: MessageNotUnderstood do: [:e | {e message selector. e message arguments}] >>> (zork: (4))
[:a :b | a] value: 1 >>> Error
| c o sum | c := Object subclass: #Redefined instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Cases'. c compile: 'answer ^1'. o := c new. sum := 0. 1 to: 20000 do: [:i | i = 15001 ifTrue: [c compile: 'answer ^2']. sum := sum + o answer]. sum >>> 25000
| c o | c := Object subclass: #Reshaped instanceVariableNames: 'a' classVariableNames: '' poolDictionaries: '' category: 'Cases'. c compile: 'a ^a'; compile: 'a: x a := x'. o := c new a: 5. 20000 timesRepeat: [o a]. Object subclass: #Reshaped instanceVariableNames: 'z a' classVariableNames: '' poolDictionaries: '' category: 'Cases'. {o a. o class instSize} >>> (5 2)

"Processes: a busy loop is preempted, and a terminated process unwinds."
| done | done := false. [(Delay forMilliseconds: 20) wait. done := true] forkAt: Processor activePriority + 1. [done] whileFalse. done >>> true
| p log | log := 0. p := [[Semaphore new wait] ensure: [log := 1]] newProcess. p resume. Processor yield. p terminate. log >>> 1
