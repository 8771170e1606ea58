"Two processes take turns."
| ping pong count |
ping := Semaphore new. pong := Semaphore new. count := 0.
[3000 timesRepeat: [ping wait. count := count + 1. pong signal]] fork.
3000 timesRepeat: [ping signal. pong wait].
count
>>> 3000

"A signal switches at once to a higher priority, in the middle of an expression."
| gate n |
gate := Semaphore new. n := Array with: 0.
Case start: [3001 timesRepeat: [gate wait. n at: 1 put: (n at: 1) + 1]] at: 1.
Case hot: [(n at: 1) - (gate signal == gate ifTrue: [n at: 1])]
>>> -1

"Those who wait are served in order, and excess signals are counted."
| gate log |
gate := Semaphore new. log := OrderedCollection new.
Case start: [gate wait. log add: 1] at: 1.
Case start: [gate wait. log add: 2] at: 2.
gate signal; signal; signal; signal; wait.
log add: (gate instVarAt: 3); asArray
>>> (1 2 1)

"A timer interrupts a loop that sends nothing, and a recursion that has no loop."
| o |
o := (Case fields: 'done' methods: #('arm done := false. Case start: [(Delay forMilliseconds: 20) wait. done := true] at: 1'
	'spin [done] whileFalse: []. ^done')) new.
o arm; spin
>>> true

| o |
o := (Case fields: 'done' methods: #('arm done := false. Case start: [(Delay forMilliseconds: 20) wait. done := true] at: 1'
	'tree: n done ifTrue: [^true]. n = 0 ifTrue: [^false]. self tree: n - 1. ^self tree: n - 1')) new.
o arm; tree: 100
>>> true

"A process is suspended from outside in the middle of a hot loop, and later goes on with its temporaries intact."
| o process |
o := (Case fields: 'count stop result' methods: #('reset count := 0. stop := false' 'count ^count' 'stop stop := true' 'result ^result'
	'run | a b | a := 0. b := 0.0. [stop] whileFalse: [a := a + 1. b := b + 2.0. count := a]. result := a * 2 = b')) new reset.
process := [o run] newProcess.
process priority: Processor activePriority + 1.
Case start: [
	process resume.
	[o count > 5000] whileFalse: [(Delay forMilliseconds: 2) wait].
	process suspend. o stop. process resume] at: 2.
o result
>>> true
