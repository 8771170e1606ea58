"A block reads and writes its method's temporaries, also after the method has returned."
| counter | counter := (Case methods: #('counter | n | n := 0. ^[n := n + 1]')) new counter. 5000 timesRepeat: counter. counter value >>> 5001
| o | o := (Case methods: #('run | n b | n := 1. b := [n]. n := 2. ^b value')) new. Case hot: [o run] >>> 2
| o | o := (Case methods: #('run | n | n := 1. ^n + (self call: [n := 10]) + n' 'call: aBlock ^aBlock value')) new. Case hot: [o run] >>> 21
Case hot: [[:a :b :c | a - b * c] valueWithArguments: #(5 2 4)] >>> 12
Case hot: [[] value] >>> nil

"A non-local return leaves every frame between, and only those."
| o |
o := (Case methods: #('find: n #(1 2 3) do: [:a | #(10 20) do: [:b | a + b = n ifTrue: [^a]]]. ^0')) new.
Case warm: [:n | o find: n] with: 22 then: #(11 23 99)
>>> (1 3 0)

| o |
o := (Case methods: #('down: n exit: aBlock n = 0 ifTrue: [aBlock value].
	^(self down: n - 1 exit: (n = 3 ifTrue: [[^100]] ifFalse: [aBlock])) + 1')) new.
Case hot: [o down: 6 exit: nil]
>>> 103

| o |
o := (Case methods: #('down: n exit: aBlock n = 0 ifTrue: [aBlock value]. ^(self down: n - 1 exit: aBlock) + 1'
	'run self down: 10000 exit: [^7]. ^8')) new.
o run
>>> 7

"A method reads and writes its caller's context."
| o |
o := (Case methods: #('peek ^thisContext sender tempAt: 2' 'run: n | t | t := n * 2. ^self peek')) new.
Case warm: [:n | o run: n] with: 1 then: #(21)
>>> (42)

| o |
o := (Case methods: #('poke: flag flag ifTrue: [thisContext sender tempAt: 2 put: 0.5]' 'run: flag | t | t := 1. self poke: flag. ^t + t')) new.
(Case warm: [:flag | o run: flag] with: false then: (Array with: true with: false)) collect: [:each | each truncated]
>>> (1 2)

"It moves its caller's loop on."
| o |
o := (Case methods: #('skip: i i = 4000 ifTrue: [thisContext sender tempAt: 1 put: 9000]'
	'run | i n | i := n := 0. [i < 10000] whileTrue: [i := i + 1. n := n + 1. self skip: i]. ^n')) new.
o run
>>> 5000

"A context has one identity, and knows its receiver and its senders."
| o |
o := (Case methods: #('caller ^thisContext sender' 'run ^Array with: self caller == thisContext with: self caller == self caller with: self caller receiver == self')) new.
Case hot: [o run]
>>> (true true true)

| o |
o := (Case methods: #('depth | c n | c := thisContext. n := 0. [c receiver == self] whileTrue: [n := n + 1. c := c sender]. ^n'
	'down: n ^n = 0 ifTrue: [self depth] ifFalse: [self down: n - 1]')) new.
Case warm: [:n | o down: n] with: 2 then: #(0 50 5000)
>>> (2 52 5002)

"A method skips its caller by changing its own sender."
| o |
o := (Case methods: #('inner: flag flag ifTrue: [thisContext swapSender: thisContext sender sender]. ^1'
	'middle: flag ^(self inner: flag) + 10' 'outer: flag ^(self middle: flag) + 100')) new.
Case warm: [:flag | o outer: flag] with: false then: (Array with: true with: false)
>>> (101 111)

"A context that has returned has no sender and no pc."
| o | o := (Case methods: #('context ^thisContext')) new. Case hot: [Array with: o context sender with: o context pc] >>> (nil nil)
