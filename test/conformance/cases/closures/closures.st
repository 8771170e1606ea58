"Each evaluation of a block has arguments and temporaries of its own."
Case hot: [((1 to: 3) collect: [:i | [i]]) collect: [:each | each value]] >>> (1 2 3)
Case hot: [| all | all := OrderedCollection new. #(1 2) do: [:i | | n | n := i. all add: [n := n + 10]]. all first value. all asArray collect: [:each | each value]] >>> (21 12)
| fib | fib := [:n | n < 2 ifTrue: [n] ifFalse: [(fib value: n - 1) + (fib value: n - 2)]]. fib value: 18 >>> 2584
Case hot: [#(1 2) collect: [:i | | t | i = 1 ifTrue: [t := 5]. t]] >>> (5 nil)

"Two closures share a variable that outlives its method."
| o pair |
o := (Case methods: #('pair | n | n := 0. ^{[n := n + 1]. [n]}')) new.
Case hot: [pair := o pair. pair first value; value. o pair first value. pair second value]
>>> 2

"A block escapes from a method that was inlined, on a path that was never taken before."
| o kept |
o := (Case fields: 'kept' methods: #('kept ^kept' 'call: aBlock keep: flag flag ifTrue: [kept := aBlock]. ^aBlock value'
	'run: flag | n | n := 1. self call: [n := n + 1] keep: flag. ^n := n * 10')) new.
kept := Case warm: [:flag | o run: flag] with: false then: #(true).
{kept. o kept value. o kept value. o kept outerContext method selector. o kept outerContext pc}
>>> ((20) 21 22 run: nil)

"A block has one identity however it is passed."
| o | o := (Case methods: #('same: a as: b a value. ^a == b' 'run | b | b := [1]. ^{self same: b as: b. self same: [1] as: [1]}')) new. Case hot: [o run] >>> (true false)

"The wrong number of arguments is an error, at a site that has only seen the right one."
Case warm: [:b | Case try: [b value: 1]] with: [:a | a] then: {[0]. [:a :b | a]. [:a | 2]} >>> (Error Error 2)
Case try: [[:a | a] valueWithArguments: #(1 2)] >>> Error
Case try: [[:a | a] valueWithArguments: 'a'] >>> Error
Case hot: [[:a :b :c :d :e :f | a + f] valueWithArguments: #(1 2 3 4 5 6)] >>> 7

"A closure is an object with fields. Its copied values can be replaced."
| o b |
o := (Case methods: #('make: n ^[n]')) new. b := o make: 1.
Case hot: [b value]. b at: 1 put: 2.
{b value. b numArgs. b basicSize. b outerContext receiver == o}
>>> (2 0 1 true)

"Another start pc makes it another block."
| o pair |
o := (Case methods: #('make ^{[1 + 0]. [2 + 0]}')) new. pair := o make.
Case hot: [pair first value]. pair first instVarAt: 2 put: pair second startpc.
pair first value
>>> 2

"Another outer context gives it another receiver."
| class a b |
class := Case fields: 'x' methods: #('x: n x := n' 'make ^[x]'). a := (class new x: 1) make. b := (class new x: 2) make.
Case hot: [a value]. a instVarAt: 1 put: b outerContext.
a value
>>> 2

"A return from a block whose method has returned, or runs in another process."
| o | o := (Case methods: #('escape ^[:x | ^x]')) new. Case hot: [[o escape value: 3] on: BlockCannotReturn do: [:e | e result]] >>> 3
| o |
o := (Case methods: #('run | seen | [[^1] on: BlockCannotReturn do: [:e | seen := e result]] forkAt: Processor activePriority + 1. ^{seen}')) new.
o run
>>> (1)

"The same method is active again, but it is not the block's home."
| o |
o := (Case methods: #('run: aBlock aBlock ifNil: [^[^1]]. ^[aBlock value] on: BlockCannotReturn do: [:e | 2]')) new.
Case hot: [o run: (o run: nil)]
>>> 2

"A condition that is not a boolean."
Case warm: [:flag | [flag ifTrue: [1] ifFalse: [2]] on: NonBooleanReceiver do: [:e | {e object}]] with: true then: #(false nil 0 'a') >>> (2 (nil) (0) ('a'))
Case warm: [:flag | [10 + (flag ifTrue: [1] ifFalse: [2])] on: NonBooleanReceiver do: [:e | e resume: false]] with: true then: #(nil true) >>> (12 11)

| o |
o := (Case methods: #('< x ^self')) new.
Case warm: [:a | [a < 3 ifTrue: [1] ifFalse: [2]] on: NonBooleanReceiver do: [:e | e object == o]] with: 1 then: {o. 5}
>>> (true 2)
