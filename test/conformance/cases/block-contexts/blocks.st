"A block's arguments are temporaries of its method, so the blocks of a loop share them."
((1 to: 3) collect: [:i | [i]]) collect: [:each | each value] >>> (3 3 3)
| o | o := (Case methods: #('run [:a | a] value: 7. ^thisContext tempAt: 1')) new. Case hot: [o run] >>> 7

"fixTemps gives a block a home of its own."
((1 to: 3) collect: [:i | [i] copy fixTemps]) collect: [:each | each value] >>> (1 2 3)
| o |
o := (Case methods: #('run | n b | n := 1. b := [n := n + 10] fixTemps. b value. ^Array with: n with: b value')) new.
Case hot: [o run]
>>> (1 21)

"A block is a context. It is its own thisContext, and has a caller only while it runs."
| b | b := [thisContext]. Case hot: [Array with: b value == b with: b sender with: b home == thisContext home] >>> (true nil true)
| o | o := (Case methods: #('call: aBlock ^aBlock value')) new. Case hot: [(o call: [thisContext sender receiver]) == o] >>> true
Case hot: [[:a :b | a] numArgs] >>> 2

"A block cannot be entered twice at once, but its copies can."
| f | f := [:n | n = 0 ifTrue: [0] ifFalse: [1 + (f copy value: n - 1)]]. Case hot: [f copy value: 5] >>> 5

"A block can be evaluated again after it has been left by a non-local return."
| o |
o := (Case fields: 'b' methods: #('make b := [:exit | exit value. 2]' 'leave b value: [^1]' 'stay ^b value: [0]')) new make.
Case hot: [Array with: o leave with: o stay]
>>> (1 2)

"The home's temporaries are written through the context while a block loops."
| o |
o := (Case methods: #('run | step sum | step := 1. sum := 0.
	(1 to: 5000) do: [:i | i = 4001 ifTrue: [thisContext home tempAt: 1 put: 1000]. sum := sum + step]. ^sum')) new.
o run
>>> 1004000

"A forked block shares the temporaries of a method that is still looping."
| o |
o := (Case methods: #('run | n gate | n := 0. gate := Semaphore new.
	Case start: [5000 timesRepeat: [gate wait. n := n + 1000]] at: 1.
	1 to: 5000 do: [:i | n := n + 1. gate signal]. ^n')) new.
o run
>>> 5005000
