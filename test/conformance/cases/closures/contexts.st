"Every frame shows, although small methods and literal blocks are likely to have been inlined."
| o |
o := (Case methods: #('trace | c all | c := thisContext sender. all := OrderedCollection new.
		[all add: (c closure ifNil: [c method selector] ifNotNil: [#block]). c method selector == #run: and: [c closure isNil]] whileFalse: [c := c sender]. ^all asArray'
	'leaf: flag ^flag ifTrue: [self trace]' 'call: aBlock ^aBlock value' 'run: flag ^self call: [self leaf: flag]')) new.
Case warm: [:flag | o run: flag] with: false then: #(true)
>>> ((leaf: block call: run:))

"A caller's context has the pc, the temporaries and the pending operands that the bytecodes give it."
| o |
o := (Case methods: #('look: flag | c | flag ifFalse: [^0]. c := thisContext sender. ^{c pc - c method initialPC. (1 to: c size) collect: [:i | (c at: i) == self ifTrue: [#self] ifFalse: [c at: i]]}'
	'run: flag | a b c | a := 3. b := a * 0.5. c := a + 1. ^self after: a + 4 answer: (self look: flag)' 'after: a answer: b ^b')) new.
Case warm: [:flag | o run: flag] with: false then: #(true)
>>> ((17 (true 3 1.5 4 self 7)))

"A temporary that is never read again is still there to see."
| o |
o := (Case methods: #('look: flag ^flag ifTrue: [thisContext sender tempAt: 2]' 'run: flag | dead | dead := flag printString. ^self look: flag')) new.
Case warm: [:flag | o run: flag] with: false then: #(true)
>>> ('true')

"A pending operand is replaced, and so is an argument."
| o |
o := (Case methods: #('poke: flag flag ifTrue: [thisContext sender at: 2 put: 1000]. ^1' 'run: flag ^5 + (self poke: flag)')) new.
Case warm: [:flag | o run: flag] with: false then: #(true false)
>>> (1001 6)

| o |
o := (Case methods: #('poke: n n = 9 ifTrue: [thisContext sender tempAt: 1 put: 1 / 2]' 'run: n n + 1. self poke: n. ^n + 1')) new.
Case warm: [:n | o run: n] with: 1 then: #(9)
>>> ((3/2))

"The caller's receiver is replaced by one of another class."
| class other |
class := Case fields: 'x' methods: #('x: n x := n' 'name ^#plain'
	'swap: other other ifNotNil: [thisContext sender instVarAt: 6 put: other]' 'run: other self swap: other. ^{x. self name}').
other := (Case below: class fields: '' methods: #('name ^#other')) new x: 2.
Case warm: [:each | (class new x: 1) run: each] with: nil then: {other}
>>> ((2 other))

"The caller's pc is moved past an assignment."
| o |
o := (Case methods: #('skip: flag flag ifTrue: [thisContext sender jump: 3]' 'run: flag | t | t := 1. self skip: flag. t := 2. ^{t}')) new.
Case warm: [:flag | o run: flag] with: false then: #(true false)
>>> ((1) (2))

"A context is made to return, or to start again."
| o |
o := (Case methods: #('leave: flag flag ifTrue: [thisContext sender return: 7]. ^1' 'middle: flag ^(self leave: flag) + 10' 'run: flag ^(self middle: flag) + 100')) new.
Case warm: [:flag | o run: flag] with: false then: #(true false)
>>> (107 111)

| o |
o := (Case fields: 'n' methods: #('again: limit (n := n + 1) < limit ifTrue: [thisContext sender restart]'
	'middle: limit | t | t ifNotNil: [^#stale]. t := 1. self again: limit. ^n' 'run: limit n := 0. ^self middle: limit')) new.
Case warm: [:limit | o run: limit] with: 1 then: #(3)
>>> (3)

"A context that is kept is alive while its frame is, and then keeps its method, receiver and arguments."
| o kept |
o := (Case methods: #('run: n | t | t := n + 1. ^{thisContext. thisContext isDead}')) new.
Case hot: [kept := o run: 5. {kept second. kept first isDead. kept first method selector. kept first receiver == o. kept first tempAt: 1}]
>>> (false true run: true 5)

"A block's outer context is the running one, and shows later assignments."
| o |
o := (Case methods: #('run | b t | b := [1]. t := 5. ^{b outerContext == thisContext. b outerContext tempAt: 2. b outerContext sender == thisContext sender}')) new.
Case hot: [o run]
>>> (true 5 true)

"A copy of a running context goes its own way."
| o |
o := (Case methods: #('run | t c | t := 1. c := thisContext shallowCopy. t := 2. ^{c tempAt: 1. t. c sender == thisContext sender}')) new.
Case hot: [o run]
>>> (1 2 true)

"A continuation: one copied stack is returned into several times."
| o |
o := (Case fields: 'saved count' methods: #('mark saved := thisContext sender shallowCopy. ^0'
	'rewind: value | copy | copy := saved shallowCopy. thisContext swapSender: copy. ^value'
	'run | n | n := self mark. count := count + 1. n < 3000 ifTrue: [self rewind: n + 1]. ^{n. count}' 'reset count := 0')) new.
o reset run
>>> (3000 3001)

"A context is built by hand and run."
| method context result |
method := Case compile: 'run: a | t | t := a * 2. ^self at: 1 put: t' in: Array.
result := Array new: 1.
context := MethodContext sender: [Processor terminateActive] asContext receiver: result method: method arguments: #(21).
(Process forContext: context priority: Processor activePriority + 1) resume.
result
>>> (42)

"Two stacks take turns by exchanging senders."
| o |
o := (Case fields: 'other' methods: #('switch: value other := thisContext swapSender: other. ^value'
	'produce | i | i := 0. other := thisContext swapSender: nil. [self switch: (i := i + 1)] repeat'
	'run | sum | sum := self produce. 2999 timesRepeat: [sum := sum + (self switch: nil)]. ^sum')) new.
o run
>>> 4501500
