"These do to a process what the image's debugger does. It steps through a frame that was compiled, and resumes it."
| o process frame seen |
o := (Case fields: 'result' methods: #('result ^result' 'pause: flag flag ifTrue: [Processor activeProcess suspend]. ^1'
	'run: flag | a b | a := 10. b := a + (self pause: flag). a := b * 2. ^result := a + b')) new.
Case hot: [o run: false].
process := Case suspended: [o run: true].
frame := Case context: #run: in: process.
process complete: (Case context: #pause: in: process).
seen := (1 to: 7) collect: [:i | process step. {frame tempAt: 2. frame tempAt: 3}].
frame tempAt: 3 put: 0.5.
process resume.
{seen. o result}
>>> (((10 nil) (10 11) (10 11) (10 11) (10 11) (22 11) (22 11)) 22.5)

"It steps over sends, each of which runs at full speed."
| o process frame |
o := (Case methods: #('sum: n | s | s := 0. 1 to: n do: [:i | s := s + i]. ^s'
	'run: flag | a | flag ifTrue: [Processor activeProcess suspend]. a := self sum: (flag ifTrue: [5000] ifFalse: [1]). ^a')) new.
Case hot: [o run: false].
process := Case suspended: [o run: true].
frame := Case context: #run: in: process.
[(frame tempAt: 2) isNil] whileTrue: [process completeStep: frame].
frame tempAt: 2
>>> 12502500

"It changes a variable in the middle of a hot loop."
| o process |
o := (Case fields: 'result' methods: #('result ^result'
	'run | sum | sum := 0. 1 to: 5000 do: [:i | i = 4000 ifTrue: [Processor activeProcess suspend]. sum := sum + 1]. result := sum')) new.
process := Case suspended: [o run].
(Case context: #run in: process) tempAt: 1 put: 1 / 2.
process resume.
o result
>>> (2003/2)

"It restarts a frame, and runs the unwind blocks of those above."
| o process |
o := (Case fields: 'log' methods: #('log ^log ifNil: [log := OrderedCollection new]'
	'pause: flag flag ifTrue: [[log size < 2 ifTrue: [Processor activeProcess suspend]] ensure: [log add: #unwound]]'
	'run: flag | t | flag ifTrue: [self log add: t]. t := 1. self pause: flag. flag ifTrue: [log add: #done]')) new.
Case hot: [o run: false].
process := Case suspended: [o run: true].
process popTo: (Case context: #run: in: process); restartTop; resume.
o log asArray
>>> (nil unwound nil unwound done)

"It restarts a frame with a method that has just been edited."
| o process |
o := (Case fields: 'result' methods: #('result ^result' 'run: flag flag ifTrue: [Processor activeProcess suspend]. ^1'
	'outer: flag result := (self run: flag) + 10')) new.
Case hot: [o outer: false].
process := Case suspended: [o outer: true].
Case define: 'run: flag | a b c | a := b := c := 100. ^a + b + c' in: o class.
process popTo: (Case context: #run: in: process); restartTopWith: (o class compiledMethodAt: #run:); resume.
{o result. (o outer: false) result}
>>> (310 310)

"It returns a value of its own from a frame."
| o process |
o := (Case fields: 'result' methods: #('result ^result' 'run: flag flag ifTrue: [Processor activeProcess suspend]. ^1'
	'outer: flag result := (self run: flag) + 10')) new.
Case hot: [o outer: false].
process := Case suspended: [o outer: true].
process popTo: (Case context: #outer: in: process) value: 0.25; resume.
o result
>>> 10.25

"It reads variables by name, in a block that a collection's method was running."
| o process frame |
o := Case methods: #().
o compile: 'run: flag | sum | sum := 0. #(1 2 3) do: [:each | | twice | twice := each * 2. (flag and: [each = 3]) ifTrue: [Processor activeProcess suspend]. sum := sum + twice]. ^sum' classified: 'cases' withStamp: 'cases' notifying: nil.
o := o new.
Case hot: [o run: false].
process := Case suspended: [o run: true].
frame := process suspendedContext.
(1 to: frame tempNames size) collect: [:i | {frame tempNames at: i. frame namedTempAt: i}]
>>> (('flag' true) ('sum' 6) ('each' 3) ('twice' 6))

"The image's own simulator agrees with the machine."
ContextPart runSimulated: [((1 to: 20) collect: [:i | i * i]) inject: 0.5 into: [:a :b | a + b]] >>> 2870.5
ContextPart runSimulated: [(2 raisedTo: 70) printString size] >>> 22
ContextPart runSimulated: [#(1 2 3) detect: [:each | each > 1]] >>> 2
ContextPart runSimulated: [3 perform: #+ withArguments: #(4)] >>> 7
ContextPart runSimulated: [('hello' copyFrom: 2 to: 4) asUppercase indexOf: $L] >>> 2
ContextPart runSimulated: [| n | n := 0. [n := 1] ensure: [n := n + 1]. n] >>> 2
ContextPart runSimulated: [{(3 @ 4) x. Array new size. nil isNil. (1 / 3) class}] >>> (3 0 true Fraction)
