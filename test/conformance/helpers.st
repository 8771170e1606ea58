answersTo: sources
	"These methods are on the class side of Case. They are written in the Smalltalk that Squeak 1.1 knows."
	| out lineFeed |
	"Early user interfaces never wait, and would get a turn whenever a case's processes switch."
	Processor activeProcess priority: Processor userSchedulingPriority + 1.
	out := WriteStream on: (String new: 1000).
	lineFeed := (String new: 1) basicAt: 1 put: 10; first.
	sources do: [:source | out nextPutAll: (self answerTo: source); nextPut: lineFeed].
	^out contents
!
answerTo: source
	^self show: (Compiler evaluate: source)
!
show: anObject
	"Like printString, but with arrays and symbols written the same way in every image."
	| out |
	(anObject isKindOf: Symbol) ifTrue: [^anObject asString].
	(anObject isKindOf: Array) ifFalse: [^anObject printString].
	out := WriteStream on: (String new: 20).
	out nextPut: $(.
	1 to: anObject size do: [:index |
		index > 1 ifTrue: [out nextPut: $ ].
		out nextPutAll: (self show: (anObject at: index))].
	out nextPut: $).
	^out contents
!
heat
	"Enough repetitions to have the code compiled by default."
	^3000
!
hot: aBlock
	"Answer what the block answers, cold and hot alike, or else both answers."
	| first last |
	first := aBlock value.
	self heat timesRepeat: [last := aBlock value].
	^(self show: first) = (self show: last) ifTrue: [last] ifFalse: [Array with: #unsteady with: first with: last]
!
warm: aBlock with: usual then: unusual
	"Answer the block's value for each unusual argument, once it has been compiled for the usual one."
	self heat timesRepeat: [aBlock value: usual].
	^unusual collect: [:each | aBlock value: each]
!
start: aBlock at: relativePriority
	"Like forkAt:, which one image lacks and others have answer nil."
	| process |
	process := aBlock newProcess.
	process priority: Processor activePriority + relativePriority; resume.
	^process
!
freshName
	Count := Count == nil ifTrue: [1] ifFalse: [Count + 1].
	^('Case', Count printString) asSymbol
!
below: parent fields: names methods: sources
	| class |
	class := parent subclass: self freshName instanceVariableNames: names
		classVariableNames: '' poolDictionaries: '' category: 'Cases'.
	sources do: [:source | self define: source in: class].
	^class
!
fields: names methods: sources
	^self below: Object fields: names methods: sources
!
methods: sources
	^self fields: '' methods: sources
!
compile: source in: aClass
	"Answer a method that is not installed."
	^(Compiler new compile: source in: aClass notifying: nil ifFail: [nil]) generate: #(0 0 0 0)
!
define: source in: aClass
	"Without the changes file, and so without asking for the author's name."
	| node |
	node := Compiler new compile: source in: aClass notifying: nil ifFail: [nil].
	aClass addSelector: node selector withMethod: (node generate: #(0 0 0 0))
!
digest: anObject into: hash
	| result text |
	result := hash.
	text := self describe: anObject.
	1 to: text size do: [:index | result := result * 31 + (text basicAt: index) \\ 1000003].
	^result
!
describe: anObject
	"Tells apart what prints alike: a small integer from a large one, and floats by their bits."
	anObject isInteger ifTrue: [^(anObject class == SmallInteger ifTrue: ['s'] ifFalse: ['l']), anObject printString].
	(anObject isKindOf: Float) ifFalse: [^anObject printString].
	anObject = anObject ifFalse: [^'NaN'].
	^(anObject basicAt: 1) printString, ':', (anObject basicAt: 2) printString
!
sweep: operator over: lefts and: rights
	"Answer a digest of an operator's results for all pairs. They are found by perform:, and again by methods that
	were compiled for other operands; if any result differs, answer its operands instead."
	| expected hash fault |
	expected := OrderedCollection new.
	hash := 0.
	lefts do: [:a | rights do: [:b |
		hash := self digest: (expected addLast: (a perform: operator with: b)) into: hash]].
	(Array with: 6 with: lefts last) do: [:usual |
		fault := self check: operator over: lefts and: rights after: usual against: expected.
		fault == nil ifFalse: [^fault]].
	^hash
!
check: operator over: lefts and: rights after: usual against: expected
	| calculator index |
	calculator := self calculatorFor: 'a: a b: b ^a ', operator, ' b'.
	self heat timesRepeat: [calculator a: usual b: 2].
	index := 0.
	lefts do: [:a | rights do: [:b |
		(self is: (calculator a: a b: b) like: (expected at: (index := index + 1)))
			ifFalse: [^Array with: usual with: a with: b with: (expected at: index)]]].
	^nil
!
is: actual like: expected
	actual class == expected class ifFalse: [^false].
	^(actual isKindOf: Float) ifTrue: [(self describe: actual) = (self describe: expected)] ifFalse: [actual = expected]
!
calculatorFor: source
	(Smalltalk includesKey: #CaseCalculator) ifFalse: [Smalltalk at: #CaseCalculator put: (self methods: #())].
	self define: source in: (Smalltalk at: #CaseCalculator).
	^(Smalltalk at: #CaseCalculator) new
!
around: powers
	"The integers next to each of these powers of two, with both signs."
	| integers power |
	integers := OrderedCollection new.
	powers do: [:exponent |
		power := 1 bitShift: exponent.
		-1 to: 1 do: [:offset |
			power + offset = 0 ifFalse: [integers addLast: 0 - power - offset; addLast: power + offset]]].
	^integers asArray
