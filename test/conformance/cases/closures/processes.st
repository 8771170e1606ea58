"Terminating a process runs its unwind blocks: when it waits, when it is suspended, and when it ends itself."
| log process |
Case hot: [log := OrderedCollection new.
	process := Case start: [[[Semaphore new wait] ensure: [log add: 1]] ifCurtailed: [log add: 2]] at: 1.
	process terminate.
	{log asArray. process isTerminated}]
>>> ((1 2) true)

| log | log := OrderedCollection new. (Case suspended: [[Processor activeProcess suspend. log add: 1] ensure: [log add: 2]]) terminate. log asArray >>> (2)
| log | log := OrderedCollection new. Case suspended: [[Processor terminateActive. log add: 1] ensure: [log add: 2]]. log asArray >>> (2)

"A process is terminated in the middle of a hot loop, and its unwind block sees the variables as they were."
| n m seen process |
n := m := 0.
process := Case start: [[[n := n + 1. m := n] repeat] ensure: [seen := n - m <= 1]] at: -1.
[n > 5000] whileFalse: [(Delay forMilliseconds: 2) wait].
process terminate.
seen
>>> true

"A process is terminated deep in a recursion."
| n f |
n := 0.
f := [:depth | depth = 0 ifTrue: [Processor activeProcess suspend] ifFalse: [[f value: depth - 1] ensure: [n := n + 1]]].
(Case suspended: [f value: 3000]) terminate.
n
>>> 3000

"An exception is signalled in another process, amid its loop."
| n result process |
n := 0.
process := Case start: [result := [[n := n + 1] repeat] on: Error do: [:e | e messageText]] at: -1.
[n > 5000] whileFalse: [(Delay forMilliseconds: 2) wait].
process signalException: (Error new messageText: 'stop').
[result isNil] whileTrue: [(Delay forMilliseconds: 2) wait].
result
>>> 'stop'

"A timer interrupts loops of every kind."
#('[done] whileFalse' '[done not] whileTrue: [x := 1.5 * 2.0]' '[done ifTrue: [^self]] repeat' '1 to: SmallInteger maxVal do: [:i | done ifTrue: [^self]]'
	'(1 to: SmallInteger maxVal) do: [:i | done ifTrue: [^self]]' '| b | b := [done]. b whileFalse'
	'| b | b := [:n | done or: [n > 0 and: [(b value: n - 1) | (b value: n - 1)]]]. b value: 100') collect: [:loop |
	| o |
	o := (Case fields: 'done x' methods: {'done: flag done := flag'. 'spin ', loop}) new done: false.
	[(Delay forMilliseconds: 10) wait. o done: true] forkAt: Processor activePriority + 1.
	o spin == o]
>>> (true true true true true true true)

"Processes of one priority take turns when they yield."
| log done |
log := OrderedCollection new. done := Semaphore new.
[#(1 2 3) do: [:id | [1 to: 2 do: [:i | log add: id. Processor yield]. done signal] fork].
	3 timesRepeat: [done wait]] valueUnpreemptively.
log asArray
>>> (1 2 3 1 2 3)

"A critical section holds across switches, and is left when its process is unwound."
| mutex n done |
mutex := Semaphore forMutualExclusion. done := Semaphore new. n := 0.
3 timesRepeat: [[1500 timesRepeat: [mutex critical: [| t | t := n. Processor yield. n := t + 1]]. done signal] fork].
3 timesRepeat: [done wait].
Case try: [mutex critical: [1 / 0]].
mutex critical: [n]
>>> 4500

"A suspended process leaves its semaphore's list."
| gate process |
gate := Semaphore new.
process := Case start: [gate wait] at: 1.
{process suspendingList == gate. process suspend == gate. gate isEmpty. process suspendingList}
>>> (true true true nil)

"A process that has ended cannot be resumed."
Case try: [(Case suspended: [Processor activeProcess suspend]) suspendedContext: nil; resume] >>> Error

"Thousands of processes wait at once."
| gate n |
gate := Semaphore new. n := 0.
1 to: 3000 do: [:i | [gate wait. n := n + i] forkAt: Processor activePriority + 1].
3000 timesRepeat: [gate signal].
n
>>> 4501500
