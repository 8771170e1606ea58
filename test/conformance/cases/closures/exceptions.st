"Each way out of a handler."
Case hot: [[Error new signal. 1] on: Error do: [:e | 2]] >>> 2
Case hot: [[Error new signal. 1] on: Error do: [:e | e return: 3. 4]] >>> 3
Case hot: [[10 + Notification new signal] on: Notification do: [:e | e resume: 5]] >>> 15
Case hot: [| n | n := 0. [(n := n + 1) < 3 ifTrue: [Error new signal]. n] on: Error do: [:e | e retry]] >>> 3
Case hot: [[Error new signal] on: Error do: [:e | e retryUsing: [6]]] >>> 6
Case hot: [[[1 / 0] on: ZeroDivide do: [:e | e pass]] on: Error do: [:e | e class]] >>> ZeroDivide
Case hot: [[[Notification new signal] on: Notification do: [:e | e outer + 1]] on: Notification do: [:e | e resume: 7]] >>> 8
Case hot: [[[Error new signal] on: Error do: [:e | e resignalAs: Warning new]] on: Warning do: [:e | 8]] >>> 8
| o | o := (Case methods: #('run [Error new signal] on: Error do: [:e | ^1]. ^2')) new. Case hot: [o run] >>> 1

"A handler is not in force within itself, and the nearest that matches is chosen."
Case hot: [[[Error new signal] on: Error do: [:e | Error new signal. 1]] on: Error do: [:e | 2]] >>> 2
Case hot: [[[[1 / 0] on: MessageNotUnderstood do: [:e | 1]] on: Warning, ZeroDivide do: [:e | 2]] on: Error do: [:e | 3]] >>> 2

"Code that has never failed does, and is resumed with its stack and temporaries."
Case warm: [:d | | t | t := 0.5. [100 + (12 / d) + t] on: ZeroDivide do: [:e | e resume: 7]] with: 3 then: #(0) >>> (107.5)
Case warm: [:each | [{1. each abs. 3}] on: MessageNotUnderstood do: [:e | e resume: e message selector]] with: 3 then: #(nil) >>> ((1 abs 3))
Case warm: [:i | Case try: [#(1 2 3) at: i]] with: 2 then: #(0 4 -1 nil 2.0 1073741824) >>> (Error Error Error Error 2 Error)
| s | s := String new: 1. Case warm: [:c | Case try: [s at: 1 put: c]] with: $a then: #(97 nil $b) >>> (Error Error $b)
| b | b := ByteArray new: 1. Case warm: [:n | Case try: [b at: 1 put: n]] with: 1 then: #(256 -1 nil 1.0 255) >>> (Error Error Error Error 255)
| w | w := WordArray new: 1. Case warm: [:n | Case try: [w at: 1 put: n]] with: 1 then: #(4294967296 -1 nil 4294967295) >>> (Error Error Error 4294967295)
Case warm: [:d | Case try: [7 // d]] with: 2 then: #(0 nil) >>> (ZeroDivide MessageNotUnderstood)
Case warm: [:d | Case try: [7 \\ d]] with: 2 then: #(0) >>> (ZeroDivide)
Case warm: [:d | Case try: [7.0 / d]] with: 2.0 then: #(0.0 0) >>> (ZeroDivide ZeroDivide)
Case warm: [:n | Case try: [(Array new: n) size]] with: 2 then: #(-1 nil 0) >>> (Error Error 0)

"A handler sees what the protected block has done so far."
| n | n := 0. [1 to: 5000 do: [:i | n := i. i = 4500 ifTrue: [Error new signal]]] on: Error do: [:e | n] >>> 4500

"Unwind blocks run from the inside out, after the handler."
Case hot: [| log | log := OrderedCollection new.
	[[[Error new signal] ensure: [log add: 1]] ifCurtailed: [log add: 2]] on: Error do: [:e | log add: 0].
	[[log add: 3] ifCurtailed: [log add: 4]] ensure: [log add: 5].
	log asArray]
>>> (0 1 2 3 5)

"They run on a non-local return, and only those that it crosses."
| o log |
o := (Case methods: #('run: log [[#(1) do: [:i | ^1]] ensure: [log add: 1]] ifCurtailed: [log add: 2]. ^2')) new.
Case hot: [log := OrderedCollection new. [log add: (o run: log) * 10] ensure: [log add: 3]. log asArray]
>>> (1 2 10 3)

"A return that was always direct one day crosses an ensure:."
| o |
o := (Case fields: 'n' methods: #('call: aBlock guarded: flag ^flag ifTrue: [aBlock ensure: [n := n + 1]] ifFalse: [aBlock value]'
	'run: flag self call: [^n] guarded: flag. ^nil' 'reset n := 0')) new reset.
Case warm: [:flag | o run: flag] with: false then: #(true true false)
>>> (0 1 2)

"An unwind block may itself return, or raise an error."
| o | o := (Case methods: #('run [^1] ensure: [^2]')) new. Case hot: [o run] >>> 2
| o | o := (Case methods: #('run [[Error new signal] ensure: [^1]] on: Error do: [:e | 2]. ^3')) new. Case hot: [o run] >>> 1
| o | o := (Case methods: #('run ^[[^1] ensure: [1 / 0]] on: ZeroDivide do: [:e | 2]')) new. Case hot: [o run] >>> 2

"Thousands of unwind blocks lie between the signal and its handler, or a return and its home."
| n f | n := 0. f := [:d | d = 0 ifTrue: [Error new signal] ifFalse: [[f value: d - 1] ensure: [n := n + 1]]]. Case try: [f value: 3000]. n >>> 3000
| o |
o := (Case fields: 'n' methods: #('down: d exit: aBlock d = 0 ifTrue: [aBlock value]. [self down: d - 1 exit: aBlock] ensure: [n := n + 1]'
	'leave self down: 3000 exit: [^self]' 'run n := 0. self leave. ^n')) new.
o run
>>> 3000

"An unwind block waits, and other processes run meanwhile."
| o |
o := (Case methods: #('run | gate | gate := Semaphore new. [gate signal] fork. [^1] ensure: [gate wait]')) new.
Case hot: [o run]
>>> 1
